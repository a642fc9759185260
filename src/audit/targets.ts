import { finding } from './finding.js';
import type { Finding, Link, Place, RuleNode, StateNode } from './model.js';
import { partsOf } from './permits.js';
import { hopFrom, mayRedirect } from './redirects.js';
import type { StateIndex } from './state-index.js';

const NOT_DECLARED = 'which is not declared. Declare it, or correct the name.';

const redirectsIn = (rule: RuleNode | undefined): string[] =>
  typeof rule === 'object' ? [...[rule.redirectTo ?? []].flat(), ...partsOf(rule).flatMap(redirectsIn)] : [];

function checkRedirect(
  index: StateIndex,
  subject: string,
  to: string | undefined,
  from?: StateNode,
  place?: Place,
): Finding[] {
  if (!to) return [];
  const report = (fault: string): Finding[] => [finding('missing-target', from, `${subject} '${to}', ${fault}`, place)];
  if (index.isMissing(to)) return report(NOT_DECLARED);
  const target = index.get(to);
  return target?.abstract && !mayRedirect(target)
    ? report("which is abstract. Name one of its children, or give it a 'default'.")
    : [];
}

function checkStateRedirects(index: StateIndex, state: StateNode): Finding[] {
  const hop = hopFrom(index, state);
  return [
    ...checkRedirect(index, `The '${hop?.key}' of '${state.name}' is`, hop?.to, state),
    ...[...new Set(redirectsIn(state.permit))].flatMap((to) =>
      checkRedirect(index, `The rule of '${state.name}' redirects to`, index.absoluteName(to, state), state),
    ),
  ];
}

/** States may share a template and each show only the relative links that suit it, so one good reading clears a link. */
function checkLinks(index: StateIndex): Finding[] {
  const uses = new Map<string, { link: Link; state?: StateNode }[]>();
  function add(link: Link, state?: StateNode): void {
    const key = JSON.stringify([link.file ?? state?.name, link.line, link.target]);
    uses.set(key, [...(uses.get(key) ?? []), { link, state }]);
  }
  for (const state of index.tree.states) {
    for (const link of state.views?.flatMap((view) => view.links ?? []) ?? []) add(link, state);
  }
  for (const link of index.tree.links ?? []) add(link);

  return [...uses.values()].flatMap((readings) => {
    const names = readings.map(({ link, state }) => index.absoluteName(link.target, state));
    const [first] = readings;
    if (!first || !names.every((name) => name && index.isMissing(name))) return [];
    const subject = first.state ? `A link in '${first.state.name}'` : 'A link';
    return finding('missing-target', first.state, `${subject} leads to '${names[0]}', ${NOT_DECLARED}`, first.link);
  });
}

export function findMissingTargets(index: StateIndex): Finding[] {
  const { settings } = index.tree;
  return [
    ...(['signIn', 'forbidden', 'home'] as const).flatMap((key) =>
      checkRedirect(index, `The setting '${key}' is`, settings?.[key], undefined, settings),
    ),
    ...index.states.flatMap((state) => checkStateRedirects(index, state)),
    ...checkLinks(index),
  ];
}

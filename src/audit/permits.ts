import { finding } from './finding.js';
import type { Finding, RuleNode, StateNode } from './model.js';
import { chainFrom } from './redirects.js';
import { isKnown } from './state-index.js';
import type { StateIndex } from './state-index.js';

export const partsOf = (rule: Exclude<RuleNode, string>): RuleNode[] => [
  ...(rule.all ?? []),
  ...(rule.any ?? []),
  ...(rule.none ?? []),
];

const namesIn = (rule: RuleNode): string[] => (typeof rule === 'string' ? [rule] : partsOf(rule).flatMap(namesIn));

/** A grant such as `*:users` or `edit:*` brings every name of that form. */
function isCovered(name: string, names: readonly string[]): boolean {
  const wildcards = name.includes(':') ? [name.replace(/^[^:]*/, '*'), name.replace(/:.*/s, ':*'), '*:*'] : [];
  return [name, ...wildcards].some((form) => names.includes(form));
}

export function findUndefinedPermits({ states, tree: { permitNames } }: StateIndex): Finding[] {
  if (!permitNames) return [];
  return states.flatMap((state) =>
    [...new Set(namesIn(state.permit ?? {}))]
      .filter((name) => !isCovered(name, permitNames))
      .map((name) =>
        finding(
          'undefined-permit',
          state,
          `The rule of '${state.name}' names '${name}', which no role grants and nothing defines. Add it to a role, or correct the name.`,
        ),
      ),
  );
}

/** Where a rule that is written has `undefined`, as a misspelt constant gives. */
export function unsetPartOf(rule: unknown, path = 'permit'): string | undefined {
  if (rule === undefined) return path;
  if (typeof rule !== 'object' || !rule) return undefined;
  const isList = Array.isArray(rule);
  return Object.entries(rule)
    .filter(([key]) => isList || ['signedIn', 'all', 'any', 'none'].includes(key))
    .map(([key, part]) => unsetPartOf(part, isList ? `${path}[${key}]` : `${path}.${key}`))
    .find(Boolean);
}

export const findUnsetPermits = ({ states }: StateIndex): Finding[] =>
  states
    .filter(({ unsetPermit }) => unsetPermit)
    .map((state) =>
      finding(
        'unset-permit',
        state,
        `'${state.name}' has ${state.unsetPermit}: undefined, and that keeps nobody out. Correct the constant that it comes from, or leave the key out.`,
      ),
    );

/** `undefined` where it cannot be told. */
type Truth = boolean | undefined;

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
const every = (truths: Truth[]): Truth => (truths.includes(false) ? false : truths.every(Boolean) || undefined);
const some = (truths: Truth[]): Truth => not(every(truths.map(not)));

function holdsForGuest(rule: RuleNode, guestNames: readonly string[] | undefined): Truth {
  if (typeof rule === 'string') return !guestNames || isCovered(rule, guestNames) ? undefined : false;
  const truths = (rules: readonly RuleNode[] = []): Truth[] => rules.map((part) => holdsForGuest(part, guestNames));
  return every([
    rule.signedIn !== true,
    every(truths(rule.all)),
    !rule.any || some(truths(rule.any)),
    not(some(truths(rule.none))),
  ]);
}

function whyClosed(index: StateIndex, state: StateNode): string | undefined {
  const { guestNames, settings } = index.tree;
  const path = index.pathOf(state);
  const closed = (path ?? [state]).find(({ permit }) => permit && holdsForGuest(permit, guestNames) === false);
  if (closed) return `the rule of '${closed.name}' refuses them. Move it out from under that rule`;
  const isBare = path?.every((step) => !step.permit && isKnown(step, 'permit'));
  return settings?.requirePermit && isBare && !state.abstract
    ? `'requirePermit' is on and no rule covers '${state.name}'. Give it permit: {}`
    : undefined;
}

export function findUnreachableSignIn(index: StateIndex): Finding[] {
  const signIn = index.get(index.tree.settings?.signIn);
  const cause =
    signIn &&
    chainFrom(index, signIn)
      .map((step) => whyClosed(index, step))
      .find(Boolean);
  if (!cause) return [];
  return [finding('unreachable-sign-in', signIn, `Guests cannot reach the sign-in state '${signIn.name}': ${cause}.`)];
}

import { finding } from './finding.js';
import type { Finding, StateNode } from './model.js';
import { chainFrom, mayRedirect } from './redirects.js';
import { isFuture, isKnown } from './state-index.js';
import type { StateIndex } from './state-index.js';
import { fullUrl, parseUrl } from './url-pattern.js';
import type { UrlPattern } from './url-pattern.js';

interface Route extends UrlPattern {
  state: StateNode;
  ancestors: StateNode[];
}

const ANY_SEGMENT = '{}';

function routesOf(index: StateIndex): Route[] {
  return index.states.flatMap((state) => {
    const path = index.pathOf(state);
    const url = path && fullUrl(path);
    const hasRule = typeof state.url === 'string' && !state.abstract && isKnown(state, 'abstract') && !isFuture(state);
    return url && hasRule ? { ...url, state, ancestors: path.slice(0, -1) } : [];
  });
}

/** A state is registered only after its parent, wherever it is declared. */
function isRegisteredBefore({ tree }: StateIndex, first: Route, second: Route): boolean {
  const isDeclaredBefore = (one: StateNode, other: StateNode): boolean =>
    tree.ordered
      ? tree.states.indexOf(one) < tree.states.indexOf(other)
      : !!one.file && one.file === other.file && (one.line ?? Infinity) < (other.line ?? 0);
  const waitsFor = [...second.ancestors, second.state];
  return (
    second.ancestors.includes(first.state) ||
    [...first.ancestors, first.state].every(
      (step) => second.ancestors.includes(step) || waitsFor.some((other) => isDeclaredBefore(step, other)),
    )
  );
}

function shadows(index: StateIndex, winner: Route, loser: Route): boolean {
  const fits = (test: (segment: string, other: string) => boolean): boolean =>
    winner.segments.length === loser.segments.length &&
    winner.segments.every((segment, at) => test(segment, loser.segments[at] as string));
  const isOld = index.tree.router === '0.x';
  if (fits((segment, other) => segment === other)) {
    // 1.x picks the URL with the most query params present, so a param of its own lets a state be reached.
    if (!isOld && loser.query.some((name) => !winner.query.includes(name))) return false;
    // Whichever comes first, one of two equal URLs is lost.
    if (isRegisteredBefore(index, winner, loser)) return true;
    const { states } = index.tree;
    return !isRegisteredBefore(index, loser, winner) && states.indexOf(winner.state) < states.indexOf(loser.state);
  }
  return (
    isOld &&
    fits((segment, other) => segment === other || (segment === ANY_SEGMENT && !other.includes('{'))) &&
    isRegisteredBefore(index, winner, loser)
  );
}

/** A state that only redirects needs no URL, and one that redirects to the other hands its URL on. */
function isHarmless(index: StateIndex, winner: StateNode, loser: StateNode): boolean {
  const chain = chainFrom(index, winner);
  return mayRedirect(loser) || chain.includes(loser) || mayRedirect(chain.at(-1) as StateNode);
}

export function findShadowedUrls(index: StateIndex): Finding[] {
  const routes = routesOf(index);
  return routes.flatMap((loser) => {
    const winner = routes.find(
      (other) => other !== loser && shadows(index, other, loser) && !isHarmless(index, other.state, loser.state),
    );
    if (!winner) return [];
    const message = `The URL '${loser.path}' of '${loser.state.name}' also fits '${winner.path}' of '${winner.state.name}', so a reload or a link opens only one of them. Give each a URL of its own.`;
    return finding('shadowed-url', loser.state, message);
  });
}

export function findRepeatedUrls(index: StateIndex): Finding[] {
  return index.states.flatMap((state) => {
    const path = index.pathOf(state);
    const inherited = path && fullUrl(path.slice(0, -1));
    if (!inherited || !state.url?.startsWith('/')) return [];
    const own = parseUrl(state.url);
    const start = inherited.segments.filter(Boolean);
    const hasText = start.some((segment) => !segment.startsWith('{'));
    if (!hasText || !start.every((segment, at) => segment === own.segments[at + 1])) return [];
    const message = `The URL of '${state.name}' repeats its parent's, which makes it '${inherited.path}${own.path}'. Leave the parent's part out, or begin with '^'.`;
    return finding('repeated-url', state, message);
  });
}

import { groupBy } from '../group-by.js';
import type { Area, PlannedState } from './model.js';

const fitsAnyMap = 8;
const fitsOneCard = 28;
const smallestUrlGroup = 3;

/** The children of each state. Under `null` are the roots, with orphans and one state of each circle of parents. */
export function childrenByParent(states: PlannedState[]): Map<string | null, PlannedState[]> {
  const parents = new Map(states.map(({ name, parent }) => [name, parent]));
  for (const { name, parent } of states) {
    const seen = new Set<string>();
    let above = parent;
    while (above !== null && above !== name && !seen.has(above)) {
      seen.add(above);
      above = parents.get(above) ?? null;
    }
    if (above === name || (parent !== null && !parents.has(parent))) parents.set(name, null);
  }
  return groupBy(states, ({ name }) => parents.get(name) ?? null);
}

/** Cuts the state tree into branches that are small enough to take in at a glance. */
export function findAreas(states: PlannedState[]): Area[] {
  const children = childrenByParent(states);
  const branchOf = (state: PlannedState): PlannedState[] => [
    state,
    ...(children.get(state.name) ?? []).flatMap(branchOf),
  ];
  const largest = Math.min(fitsOneCard, Math.max(fitsAnyMap, states.length / 2));

  function cut(top: PlannedState | undefined, under: string | null): Area[] {
    const name = top?.name ?? 'Top level';
    if (top && branchOf(top).length <= largest) return [{ name, under, states: branchOf(top) }];
    const here = top?.name ?? null;
    const below = children.get(here) ?? [];
    const leaves = below.filter((state) => !children.has(state.name));
    const groups = leaves.length > fitsOneCard ? groupsByUrl(leaves, top) : [];
    const grouped = new Set(groups.flatMap((group) => group.states));
    const own = [...(top ? [top] : []), ...leaves.filter((leaf) => !grouped.has(leaf))];
    return [
      ...(own.length ? [{ name, under, states: own }] : []),
      ...groups,
      ...below.filter((state) => children.has(state.name)).flatMap((state) => cut(state, here)),
    ];
  }
  return cut(undefined, null);
}

// An app with a flat list of states still has a hierarchy in its URLs.
function groupsByUrl(leaves: PlannedState[], parent: PlannedState | undefined): Area[] {
  const base = parent?.url?.replace(/\/?(\?.*)?$/, '') ?? '';
  const prefixOf = ({ url }: PlannedState): string => {
    const segment = url?.startsWith(base) ? /^\/[\w-]+/.exec(url.slice(base.length)) : null;
    return segment ? base + segment[0] : '';
  };
  return [...groupBy(leaves, prefixOf)]
    .filter(([prefix, states]) => prefix && states.length >= smallestUrlGroup)
    .map(([name, states]) => ({ name, under: parent?.name ?? null, states }));
}

import type { StateNode, StatePart, StateTree } from './model.js';

const FUTURE = '.**';

export const isFuture = ({ name }: StateNode): boolean => name.endsWith(FUTURE);

export const isKnown = (state: StateNode, ...parts: StatePart[]): boolean =>
  !parts.some((part) => state.unknown?.includes(part));

const realName = (state: StateNode): string => (isFuture(state) ? state.name.slice(0, -FUTURE.length) : state.name);

/** `''` is the root. */
export function parentName(state: StateNode): string {
  const name = realName(state);
  return state.parent ?? name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}

export interface StateIndex {
  tree: StateTree;
  /** The states that can be judged: a name that is declared twice may mean either declaration. */
  states: StateNode[];
  get(name: string | undefined): StateNode | undefined;
  /** True only if no such state is declared, and none can turn up. */
  isMissing(name: string): boolean;
  /** From the top state down to this one. Gives nothing if a link of the chain is missing or not known. */
  pathOf(state: StateNode): StateNode[] | undefined;
  /** The full name for `.child`, `^` or `^.sibling`, if it can be told. */
  absoluteName(name: string, base: StateNode | undefined): string | undefined;
}

export function indexStates(tree: StateTree): StateIndex {
  const byName = new Map<string | undefined, StateNode | undefined>();
  for (const state of tree.states) byName.set(state.name, byName.has(state.name) ? undefined : state);
  const openPrefixes = tree.states.filter((state) => isFuture(state) || state.lazy).map((state) => realName(state));
  // Loaded code may also give its states a `parent` and any name at all, but a link to those fails until it has run.
  const mayTurnUp = (name: string): boolean => openPrefixes.some((prefix) => `${name}.`.startsWith(`${prefix}.`));

  function pathOf(state: StateNode): StateNode[] | undefined {
    const path: StateNode[] = [];
    for (let step: StateNode | undefined = state; step && !path.includes(step); step = byName.get(parentName(step))) {
      // A dotted name leaves no room for a `parent` key.
      if (!isKnown(step, 'parent') && !realName(step).includes('.')) return undefined;
      path.unshift(step);
      if (!parentName(step)) return path;
    }
    return undefined;
  }

  function absoluteName(name: string, base: StateNode | undefined): string | undefined {
    if (!/^[.^]/.test(name)) return name;
    const path = base && pathOf(base);
    if (!path) return undefined;
    const steps = name.split('.').filter(Boolean);
    const climbs = steps.filter((step) => step === '^').length;
    if (climbs > path.length) return undefined;
    const anchor = path[path.length - 1 - climbs];
    return [...(anchor ? [realName(anchor)] : []), ...steps.slice(climbs)].join('.') || undefined;
  }

  return {
    tree,
    states: tree.states.filter((state) => byName.get(state.name)),
    get: (name) => byName.get(name),
    isMissing: (name) => tree.complete && !byName.has(name) && !mayTurnUp(name),
    pathOf,
    absoluteName,
  };
}

import { misuse } from '../common/misuse.js';
import type { Declaration } from '../router/types.js';

/** As ui-router works it out: by the dots in the name, else by `parent`. */
export function parentNameOf({ name = '', parent }: Declaration): string {
  const dotted = name.replace(/\.\*\*$/, '');
  const given = typeof parent === 'string' ? parent : parent?.name;
  return dotted.includes('.') ? dotted.slice(0, dotted.lastIndexOf('.')) : (given ?? '');
}

/**
 * Each state after its parent, in linear time, and last those whose parent is nowhere yet. ui-router goes through all
 * the states that wait for a parent on every registration.
 */
export function parentsFirst(
  states: readonly Declaration[],
  exists: (name: string) => boolean,
): { ready: Declaration[]; waiting: Declaration[] } {
  const childrenOf = new Map(states.map(({ name }): [string | undefined, Declaration[]] => [name, []]));
  const ready: Declaration[] = [];
  const waiting: Declaration[] = [];
  for (const state of states) {
    const parent = parentNameOf(state);
    (childrenOf.get(parent) ?? (!parent || exists(parent) ? ready : waiting)).push(state);
  }
  for (const list of [ready, waiting]) {
    // Iterating an array also visits what is added on the way.
    for (const { name } of list) for (const child of childrenOf.get(name) ?? []) list.push(child);
  }
  if (ready.length + waiting.length < states.length) {
    const placed = new Set([...ready, ...waiting]);
    const names = states.filter((state) => !placed.has(state)).map(({ name }) => name);
    throw misuse(`register ${names.join(', ')}`, 'their parents go round in a cycle', 'Remove one of those links');
  }
  return { ready, waiting };
}

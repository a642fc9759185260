import type { StateObject, UIRouter } from '@uirouter/core';
import { aName, anObject, expectShape, expectValue, misuse } from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import { expectRule } from '../permits/rule.js';
import type { Params, Rule } from '../permits/rule.js';
import { builtState } from './internals.js';
import { keysOf } from './types.js';

interface EntryKeys {
  label?: string;
  params?: Params;
  /** Must hold for this entry and all below it, on top of the rules of their states. */
  permit?: Rule;
  /** Also for the entries below. Default: `hide`. */
  whenRefused?: 'hide' | 'disable';
  /** Lower comes first. Default: 0, and then as declared. */
  order?: number;
  /** The app's own, such as an icon. */
  data?: unknown;
}

/** A link to a state, a link to a URL, or a group. */
export interface MenuEntry extends EntryKeys {
  label: string;
  state?: string;
  href?: string;
  children?: readonly MenuEntry[];
}

/** A state's `menu` key. With `true`, or with no `label`, the label is its `title`. */
export type StateMenu = boolean | string | (EntryKeys & { /** The menu's name. Default: `main`. */ in?: string });

const someText: Expectation = [(value) => typeof value === 'string', 'text'];
const anything: Expectation = [() => true, 'anything'];
const sharedShape: Record<keyof EntryKeys, Expectation> = {
  label: someText,
  params: anObject,
  permit: anything,
  whenRefused: [(value) => value === 'hide' || value === 'disable', "'hide' or 'disable'"],
  order: [Number.isFinite, 'a number'],
  data: anything,
};
const aList: Expectation = [Array.isArray, 'a list of entries'];

function expectEntry(tried: string, entry: EntryKeys, shape: Record<string, Expectation>): void {
  expectShape(tried, 'the menu entry', entry, { ...sharedShape, ...shape });
  if (entry.permit !== undefined) expectRule(tried, entry.permit, "'permit' in the menu entry");
}

export function expectEntries(entries: readonly MenuEntry[]): void {
  expectValue('build a menu', 'the argument', entries, aList);
  for (const entry of entries) {
    const tried = `put '${entry?.label}' in a menu`;
    expectEntry(tried, entry, { state: aName, href: aName, children: aList });
    expectValue(tried, "'label'", entry.label, someText);
    expectEntries(entry.children ?? []);
  }
}

/** A state's own entry, and the name of its menu. Throws for a malformed `menu` key. */
export function entryOf(state: { name?: string; menu?: StateMenu; title?: unknown }): [MenuEntry, string] | undefined {
  const { menu, title } = state;
  if (!menu) return undefined;
  const tried = `put state '${state.name}' in a menu`;
  const given = menu === true ? {} : typeof menu === 'string' ? { label: menu } : menu;
  expectEntry(tried, given, { in: aName });
  const { in: menuName = 'main', label = title, ...rest } = given;
  if (typeof label !== 'string')
    throw misuse(tried, 'it has no label', "Give 'menu' one, or the state a fixed 'title'");
  return [{ ...rest, label, state: state.name?.replace(/\.\*\*$/, '') }, menuName];
}

/** Gives the function that reads a menu from the tree. Each entry stands under that of its nearest ancestor. */
export function treeReader({ stateRegistry }: UIRouter, menuName: string): () => MenuEntry[] {
  /** Outlives a future state, so that the state that replaces it keeps its entry and its place. */
  const known = new Map<string, MenuEntry>();
  return () => {
    const states = new Map<string, StateObject>();
    for (const state of stateRegistry.get().map(builtState)) {
      const [entry, name] = entryOf(keysOf(state)) ?? [];
      states.set(state.name.replace(/\.\*\*$/, ''), state);
      if (entry && name === menuName) known.set(entry.state as string, entry);
    }
    const top: MenuEntry[] = [];
    const childrenOf = new Map([...known.keys()].map((name): [string, MenuEntry[]] => [name, []]));
    for (const [name, entry] of known) {
      const above = states.get(name)?.path.slice(0, -1);
      const parent = above?.filter((state) => known.has(state.name)).pop();
      if (above) (childrenOf.get(parent?.name as string) ?? top).push({ ...entry, children: childrenOf.get(name) });
    }
    return top;
  };
}

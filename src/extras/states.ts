import type { UIRouter } from '@uirouter/core';
import { aName, expectValue, misuse } from '../common/misuse.js';
import { expectDeclaration } from '../router/declarations.js';
import { isFuture } from '../router/registry.js';
import type { Registry } from '../router/registry.js';
import type { ExtraDeclaration } from './keys.js';
import { toDeclarations } from './state-data.js';
import { parentNameOf, parentsFirst } from './state-order.js';

/** `bpStates`. Each method registers all of its states, in any order, or none. */
export interface StatesService {
  /** A state whose parent is not there yet joins the tree when the parent does. */
  register(states: readonly ExtraDeclaration[]): void;
  /** For states from a server. They are checked, may hold no code, and must each have a parent, if only a future one. */
  registerData(data: unknown): void;
}

export function createStates({ stateRegistry }: UIRouter, registry: Registry): StatesService {
  // `get(name)` would search all states for a placeholder whenever the name is unknown.
  const inTree = new Set(stateRegistry.get().map(({ name }) => name));
  /** By the name of the missing parent. They wait here, because ui-router's own queue is slow. */
  const parked = new Map<string | undefined, ExtraDeclaration[]>();
  const parkedNames = new Set<string | undefined>();

  stateRegistry.onStatesChanged((event, states) => {
    for (const { name } of states) inTree[event === 'registered' ? 'add' : 'delete'](name);
    for (const { name } of event === 'registered' ? states : []) {
      const children = parked.get(name) ?? [];
      parked.delete(name);
      for (const child of children) {
        parkedNames.delete(child.name);
        stateRegistry.register(child);
      }
    }
  });

  function park(state: ExtraDeclaration): void {
    const parent = parentNameOf(state);
    if (!parked.has(parent)) parked.set(parent, []);
    parked.get(parent)?.push(state);
    parkedNames.add(state.name);
    registry.declare(state);
  }

  function expectFutureParents(waiting: ExtraDeclaration[], ready: ExtraDeclaration[]): void {
    const starts = [...stateRegistry.get(), ...ready].filter(isFuture).map(({ name = '' }) => name.slice(0, -2));
    const expected = new Set(waiting.map(({ name }) => name));
    for (const state of waiting) {
      const parent = parentNameOf(state);
      if (expected.has(parent) || starts.some((start) => `${parent}.`.startsWith(start))) continue;
      throw misuse(`register state '${state.name}' from data`, `there is no parent '${parent}'`, 'Add it');
    }
  }

  function register(states: readonly ExtraDeclaration[], fromData: boolean): void {
    expectValue('register states', 'the argument', states, [Array.isArray, 'a list of states']);
    const seen = new Set<string | undefined>();
    for (const state of states) {
      expectValue('register a state', "'name'", state?.name, aName);
      if ([seen, inTree, parkedNames].some((names) => names.has(state.name))) {
        throw misuse(`register state '${state.name}'`, 'that name is taken', 'Give each state its own');
      }
      seen.add(state.name);
      expectDeclaration(state);
    }
    const { ready, waiting } = parentsFirst(states, (name) => inTree.has(name));
    if (fromData && waiting.length) expectFutureParents(waiting, ready);
    try {
      for (const state of ready) stateRegistry.register(state);
    } catch (error) {
      for (const { name } of ready) if (inTree.has(name)) stateRegistry.deregister(name as string);
      throw error;
    }
    for (const state of waiting) {
      if (inTree.has(parentNameOf(state))) stateRegistry.register(state);
      else park(state);
    }
  }

  return {
    register: (states) => register(states, false),
    registerData: (data) => register(toDeclarations(data), true),
  };
}

import type { StateObject, UIRouter } from '@uirouter/core';
import { expectDeclaration, warnOfIdleRule } from './declarations.js';
import { builtState } from './internals.js';
import type { Declaration } from './types.js';

/** Sees each declaration as it is registered, and each state once it is part of the tree. */
export interface Registry {
  /** May rewrite a declaration before it is checked. */
  translators: ((state: Declaration) => void)[];
  /** Calls `listener` for every state, present and to come. */
  eachState(listener: (state: StateObject) => void): void;
  /** The future state that this state replaced. */
  placeholderOf(state: StateObject): StateObject | undefined;
  /** The declaration of this name, even while it waits for its parent. */
  declared(name: string): Declaration | undefined;
  /** Makes known a declaration that waits outside ui-router's queue. */
  declare(state: Declaration): void;
}

export const isFuture = (state: { name?: string }): boolean => !!state.name?.endsWith('.**');

export function watchRegistry({ stateRegistry }: UIRouter): Registry {
  const translators: Registry['translators'] = [];
  const checked = new WeakSet<Declaration>();
  const byName = new Map<string | undefined, Declaration>();

  function check(state: Declaration): void {
    if (checked.has(state)) return;
    for (const translate of translators) translate(state);
    expectDeclaration(state);
    warnOfIdleRule(state);
    checked.add(state);
  }

  // A builder decorator would not do: it runs only once a state's parent is there, out of sight of the faulty call.
  const register = stateRegistry.register.bind(stateRegistry);
  stateRegistry.register = (state) => {
    if (typeof state === 'object') check(state);
    const built = register(state);
    byName.set(built.name, built.self);
    return built;
  };
  const remember = (state: Declaration): unknown => byName.set(state.name, state);
  stateRegistry.get().forEach(remember);
  stateRegistry.onStatesChanged((event, states) => event === 'registered' && states.forEach(remember));

  return {
    translators,
    declare: remember,
    declared: (name) => byName.get(name),
    placeholderOf(state) {
      const placeholder = byName.get(`${state.name}.**`);
      // One that still waits for its parent has no path yet.
      return placeholder && builtState(placeholder).path && builtState(placeholder);
    },
    eachState(listener) {
      // Modules that ran before Borderpost's registered their states unseen.
      const visit = (state: Declaration): void => {
        check(state);
        listener(builtState(state));
      };
      stateRegistry.get().forEach(visit);
      stateRegistry.onStatesChanged((event, states) => event === 'registered' && states.forEach(visit));
    },
  };
}

import type { Resolvable, StateDeclaration, StateObject, Transition, UIRouter } from '@uirouter/core';
import { isFunction, isRecord, misuse } from '../../common/misuse.js';
import type { HarnessOptions } from '../options.js';
import type { Loads } from './loads.js';

/** The router and the kit write on a declaration, and remove a `lazyLoad` that has run. Apps keep theirs in constants. */
const asWritten = new WeakMap<StateDeclaration, StateDeclaration>();

function reset(state: StateDeclaration): void {
  const original = asWritten.get(state);
  if (!original) return;
  if (!original.lazyLoad) delete state.lazyLoad;
  else state.lazyLoad = original.lazyLoad;
}

export interface Declarations {
  /** Those that wait for a parent. */
  waiting(): StateDeclaration[];
  restore(): void;
}

export function watchDeclarations({ stateRegistry }: UIRouter, loads: Loads): Declarations {
  const seen = new Set<StateDeclaration>();
  const built = new WeakSet<StateDeclaration>();
  const register = stateRegistry.register.bind(stateRegistry);
  stateRegistry.onStatesChanged((_event, states) => states.forEach((state) => built.add(state)));
  stateRegistry.register = (state) => {
    if (isRecord(state)) {
      const declaration: StateDeclaration = state;
      reset(declaration);
      const { lazyLoad } = declaration;
      asWritten.set(declaration, { lazyLoad });
      seen.add(declaration);
      if (lazyLoad) {
        declaration.lazyLoad = (...args) => loads.code(declaration.name as string, lazyLoad(...args));
      }
    }
    return register(state);
  };
  return {
    waiting: () => [...seen].filter((state) => !built.has(state)),
    restore: () => seen.forEach(reset),
  };
}

/** Each use gets its own plain data, so that what one screen changes does not reach the next. */
function copyOf(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  const isPlain = Array.isArray(value) || (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
    copies.set(value, copy);
    for (const [key, part] of Object.entries(value)) copy[key] = copyOf(part, copies);
  }
  return copies.get(value);
}

export function stubResolves({ stateRegistry }: UIRouter, stubs: HarnessOptions['resolves'] = {}): void {
  stateRegistry.decorator('resolvables', (state: StateObject, build) => {
    const resolvables = build?.(state) as Resolvable[];
    const unknown = Object.keys(stubs[state.name] ?? {}).find((name) => !resolvables.some((r) => r.token === name));
    if (unknown) {
      const own = resolvables.map(({ token }) => `'${token}'`).join(', ') || 'none';
      throw misuse(`stub '${unknown}'`, `'${state.name}' has no such resolve`, `It has ${own}`);
    }
    const values = new Map(Object.entries({ ...stubs['*'], ...stubs[state.name] }));
    return resolvables.map((resolvable) => {
      if (!values.has(resolvable.token)) return resolvable;
      const stub = values.get(resolvable.token);
      const resolveFn = (transition: Transition): unknown =>
        copyOf(isFunction(stub) ? stub(transition.params() as never) : stub);
      return Object.assign(resolvable.clone(), {
        resolveFn,
        deps: ['$transition$'],
        resolved: false,
        promise: undefined,
      });
    });
  });
}

/** A stub for a misspelt state would leave the real resolve in place. */
export function expectStubbedStates(router: UIRouter, declarations: Declarations, stubs: object = {}): void {
  const states = [...router.stateRegistry.get(), ...declarations.waiting()];
  const mayHold = ({ name = '', lazyLoad }: StateDeclaration): boolean => name.endsWith('.**') || !!lazyLoad;
  // Loaded code may declare a state of any name.
  if (states.some(mayHold)) return;
  const unknown = Object.keys(stubs).find((key) => key !== '*' && !states.some(({ name }) => name === key));
  if (unknown) throw misuse(`stub the resolves of '${unknown}'`, 'there is no such state', "Use a state's name or '*'");
}

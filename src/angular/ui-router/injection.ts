// Lets a state's resolves and hooks call `inject()`, as a route's guards may.
import { runInInjectionContext } from '@angular/core';
import type { Injector } from '@angular/core';
import type { Resolvable, StateObject, UIRouter } from '@uirouter/core';

type Call = (...values: never[]) => unknown;
type Build = (state: StateObject) => unknown;

export const inContext =
  (injector: Injector, call: Call) =>
  (...values: unknown[]): unknown =>
    runInInjectionContext(injector, () => call(...(values as never[])));

export function letStatesInject({ stateRegistry }: UIRouter, injector: Injector): void {
  stateRegistry.decorator('resolvables', (state: StateObject, build?: Build) => {
    const resolvables = build?.(state) as Resolvable[];
    for (const one of resolvables) one.resolveFn &&= inContext(injector, one.resolveFn as Call);
    return resolvables;
  });
  for (const key of ['onEnter', 'onRetain', 'onExit'] as const)
    stateRegistry.decorator(key, ({ self }: StateObject) => self[key] && inContext(injector, self[key]));
}

import type { StateDeclaration } from '@uirouter/core';
import { builtState } from '../../router/internals.js';
import type { Declaration } from '../../router/types.js';
import type { Driver } from '../driver.js';
import type { App } from './boot.js';

/** Loads the code of every state, whoever is signed in, and of those that this brings. Gives each failure by state. */
export async function loadAllStates({ router, kit }: App, driver: Driver): Promise<Map<string, unknown>> {
  const failures = new Map<string, unknown>();
  const tried = new Set<StateDeclaration>();
  const next = (): Declaration | undefined =>
    router.stateRegistry
      .get()
      .find((state: Declaration) => !tried.has(state) && (state.lazyLoad ?? (kit && state.load)));

  for (let state = next(); state; state = next()) {
    const { name = '', lazyLoad } = state;
    tried.add(state);
    const load = (): unknown => (lazyLoad ? router.stateService.lazyLoad(name) : kit?.loader.load(builtState(state)));
    await driver.run(`load '${name}'`, load).catch((error: unknown) => failures.set(name, error));
  }
  return failures;
}

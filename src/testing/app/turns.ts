// A page has one storage and one network, and ui-router keeps one injector for all its routers. So apps take turns.
import type { UIRouter } from '@uirouter/core';
import type { auto } from 'angular';
import { pointRouterAt } from '../internals.js';
import { applySwaps } from '../sandbox/globals.js';
import type { Swap } from '../sandbox/globals.js';

export interface Tenant {
  swaps: Swap[];
  /** Undoes what the app has done to things that the next app will use. */
  tidyUp(): void;
  injector?: auto.IInjectorService;
}

const tenants = new Set<Tenant>();
let holder: Tenant | undefined;
/** The injector that ui-router had before any harness, such as that of `inject()`. */
let outsider: auto.IInjectorService | undefined;
let undo: (() => void) | undefined;

/** Call it before an app's run blocks. Only a transition tells which injector ui-router has, so a spare router makes one. */
export function noteOutsider(router: UIRouter): void {
  if (tenants.size > 1) return;
  const { transitionService, stateService, stateRegistry } = new (router.constructor as new () => UIRouter)();
  try {
    const transition = transitionService.create([], stateService.target(stateRegistry.root()));
    outsider = transition.injector().getNative<auto.IInjectorService>('$injector');
  } catch {
    // No app has run yet.
  }
}

/** Puts the page's own globals back until the next turn. */
export function endTurn(): void {
  undo?.();
  holder?.tidyUp();
  // ui-router reads the next app's resolves with this injector, and that app need not be strict.
  if (holder?.injector) holder.injector.strictDi = false;
  undo = holder = undefined;
}

export function takeTurn(tenant: Tenant): void {
  if (holder !== tenant) {
    endTurn();
    undo = applySwaps(tenant.swaps);
    holder = tenant;
  }
  tenants.delete(tenant);
  tenants.add(tenant);
  pointRouterAt(tenant.injector);
}

export function leave(tenant: Tenant): void {
  tenants.delete(tenant);
  const last = [...tenants].pop();
  if (last) return takeTurn(last);
  endTurn();
  pointRouterAt(outsider);
  outsider = undefined;
}

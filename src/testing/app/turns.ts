// A page has one storage and one network, and ui-router keeps one injector for all its routers. So apps take turns.
import angular from 'angular';
import type { auto } from 'angular';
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
let undo: (() => void) | undefined;

/** ui-router's first run block is what hands it an injector, and it can run again. */
function pointRouterAt(injector: auto.IInjectorService | undefined): void {
  if (!injector?.has('$uiRouter')) return;
  const { _runBlocks: blocks } = angular.module('ui.router.init') as unknown as { _runBlocks: (() => void)[] };
  for (const block of blocks) injector.invoke(block);
}

/** The injector of an app that ran on the page before any harness. */
function pageInjector(): auto.IInjectorService | undefined {
  const outlets = [...document.querySelectorAll('ui-view, [ui-view], [data-ui-view], .ng-scope')];
  return outlets.map((outlet) => angular.element(outlet).injector()).find(Boolean);
}

/** Puts the page's own globals back until the next turn. */
export function endTurn(): void {
  undo?.();
  holder?.tidyUp();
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
  pointRouterAt(pageInjector());
}

// Every use of ui-router that its documentation does not promise. internals.spec.js pins each one.
import type { Resolvable, StateDeclaration, StateObject, UIRouter, UrlRule, ViewConfig } from '@uirouter/core';

/** The rule that ui-router would make for a concrete state, which it also removes with the state. */
export const urlRuleFor = (router: UIRouter, state: StateObject): UrlRule =>
  router.urlRouter.urlRuleFactory.create(state);

/** Puts the last good URL back, which ui-router does for an aborted move but not for a failed one. */
export const restoreUrl = (router: UIRouter): void => router.urlRouter.update();

/** Makes the current URL the last good one, so that an abort leaves it in place. */
export const keepUrl = (router: UIRouter): void => router.urlRouter.update(true);

/** The public `injector()` gives values only, and running a resolve again needs its function. */
export const resolvablesOf = (state: StateObject): Resolvable[] => state.resolvables;

/** The state behind a declaration. Nothing until it is registered. */
export const builtState = (state: StateDeclaration): StateObject => state.$$state?.() as StateObject;

/** Destroys or rebuilds views without a transition, which their `uiCanExit` could veto. */
export function setViews({ viewService }: UIRouter, views: ViewConfig[], active: boolean): void {
  for (const view of views) viewService[active ? 'activateViewConfig' : 'deactivateViewConfig'](view);
  viewService.sync();
}

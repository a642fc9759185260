// Every use of ui-router that its documentation does not promise. internals.spec.js pins each one.
import type { Resolvable, StateObject, Transition, UIRouter, UrlRule } from '@uirouter/core';

/** The rule that ui-router would make for a concrete state, which it also removes with the state. */
export const urlRuleFor = (router: UIRouter, state: StateObject): UrlRule =>
  router.urlRouter.urlRuleFactory.create(state);

/** Puts the last good URL back, which ui-router does for an aborted move but not for a failed one. */
export const restoreUrl = (router: UIRouter): void => router.urlRouter.update();

/** Makes the current URL the last good one, so that an abort leaves it in place. */
export const keepUrl = (router: UIRouter): void => router.urlRouter.update(true);

/** The public `injector()` gives values only, and running a resolve again needs its function. */
export const resolvableOf = (state: StateObject, token: string): Resolvable | undefined =>
  state.resolvables.find((resolvable) => resolvable.token === token);

/** Destroys the views without a transition, which their `uiCanExit` could veto. */
export function dropViews(router: UIRouter, shown: Transition): void {
  for (const view of shown.views('to')) router.viewService.deactivateViewConfig(view);
  router.viewService.sync();
}

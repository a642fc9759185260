// Every use of ui-router that its documentation does not promise. internals.spec.js pins each one.
import type {
  Resolvable,
  StateDeclaration,
  StateObject,
  Transition,
  UIRouter,
  UrlRule,
  ViewConfig,
} from '@uirouter/core';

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

/** While the test holds, every new move, whoever makes it, exits and enters all states. */
export function reloadWhile({ transitionService, stateRegistry }: UIRouter, test: () => boolean): void {
  const create = transitionService.create.bind(transitionService);
  transitionService.create = (from, to) =>
    create(from, test() ? to.withOptions({ reload: true, reloadState: stateRegistry.root() }) : to);
}

/** A view's controller that wants a say in a move away. */
interface ExitGuard {
  uiCanExit(transition: Transition | undefined): unknown;
}

/** Gives the function that lists the controllers with a `uiCanExit` whose views have been destroyed since this call. */
export function exitGuardsOf({ transitionService }: UIRouter): () => ExitGuard[] {
  const hooks = [...transitionService.getHooks('onBefore')];
  return () =>
    hooks.flatMap(({ _deregistered, bind }) =>
      _deregistered && (bind as Partial<ExitGuard> | null)?.uiCanExit ? [bind as ExitGuard] : [],
    );
}

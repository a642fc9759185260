// What Angular's router does not document. `eviction.spec.ts` and `next-person.spec.ts` fail if any of it changes.
import type { ComponentRef } from '@angular/core';
import type { ActivatedRouteSnapshot, DetachedRouteHandle, Router } from '@angular/router';
import { concatMap, from } from 'rxjs';
import type { ObservableInput } from 'rxjs';

interface Transitions {
  afterPreactivation?: () => ObservableInput<unknown>;
}

/**
 * Has each move wait for `check` after its resolvers and lazy components, where no public guard runs. Call the result
 * as each move starts, since `withEnabledBlockingInitialNavigation()` overwrites the hook.
 */
export function beforeLanding(router: Router, check: () => ObservableInput<unknown>): () => void {
  const transitions = (router as unknown as { navigationTransitions?: Transitions }).navigationTransitions;
  let installed: Transitions['afterPreactivation'];
  return () => {
    const original = transitions?.afterPreactivation;
    if (!original || original === installed) return;
    transitions.afterPreactivation = installed = () => from(original()).pipe(concatMap(check));
  };
}

/**
 * The router knows a route that stays by the identity of its config. With a copy there, it runs the guards and
 * resolvers again, and asks no `canDeactivate` about a component that is gone.
 */
export function disown(snapshot: ActivatedRouteSnapshot): void {
  const { routeConfig } = snapshot;
  Object.assign(snapshot, { routeConfig: { ...routeConfig, canDeactivate: [] }, data: routeConfig?.data ?? {} });
}

/** The handle is opaque, and before Angular 21.1 nothing public destroys one. */
export const componentOf = (handle: DetachedRouteHandle | null): ComponentRef<unknown> | undefined =>
  (handle as { componentRef?: ComponentRef<unknown> } | null)?.componentRef;

import { inject } from '@angular/core';
import { Router } from '@angular/router';
import type { CanActivateChildFn, CanActivateFn, CanMatchFn, UrlTree } from '@angular/router';
import { isThenable } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import { Eviction } from './eviction.js';
import { RouteGate } from './route-gate.js';
import { placeOf } from './route-rules.js';

/** Angular's router knows only native promises, and in a hybrid app the kit's are AngularJS's. */
const toResult = (answer: MaybePromise<boolean | UrlTree>): boolean | UrlTree | Promise<boolean | UrlTree> =>
  isThenable(answer) ? Promise.resolve(answer) : answer;

/** The guards also work without `provideBorderpostRouter()`, so they see to it that their page is watched. */
const injectGate = (): RouteGate => (inject(Eviction), inject(RouteGate));

/** Asks each `data.permit` from the root to the route. */
export const bpCanActivate: CanActivateFn = (route, { url }) => toResult(injectGate().ask(placeOf(route), url));

/** The same for every route below this one. */
export const bpCanActivateChild: CanActivateChildFn = bpCanActivate;

/** Asks the route's own `data.permit` before its code is fetched. */
export const bpCanMatch: CanMatchFn = (route, segments, ...[snapshot]) => {
  const router = inject(Router);
  const wanted = router.currentNavigation()?.extractedUrl;
  // Before Angular 21.2 there is no snapshot, so the route's own params are read from its path.
  const own = (route.path ?? '')
    .split('/')
    .flatMap((part, index) => (part.startsWith(':') ? [[part.slice(1), segments[index]?.path]] : []));
  const params = { ...wanted?.queryParams, ...snapshot?.params, ...Object.fromEntries(own) };
  return toResult(injectGate().ask({ routes: [route], params }, wanted ? router.serializeUrl(wanted) : '', true));
};

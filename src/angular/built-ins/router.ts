// ui-router's services, and the kit's own. Only types come from ui-router, so that a hybrid loads no second copy of it.
import { Injector, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import type {
  StateParams,
  StateRegistry,
  StateService,
  TransitionService,
  UIRouter,
  UIRouterGlobals,
  UrlRouter,
  UrlService,
} from '@uirouter/core';
import type { SessionService } from '../../router/core.js';
import type { PermitsService } from '../../router/permits-service.js';
import type { Plugin } from '../../router/plugin.js';
import { CORE, PLUGIN } from '../legacy.js';
import { builtIn } from './built-in.js';

/** Gives a function, for a service that the router's own set-up may need. */
export function injectRouterLater(): () => UIRouter {
  const injector = inject(Injector);
  return () => injector.get(PLUGIN).gate.router;
}

const ofRouter = <Key extends keyof UIRouter>(name: string, key: Key): InjectionToken<UIRouter[Key]> =>
  builtIn(name, () => inject(PLUGIN).gate.router[key]);

/** `$uiRouter`. */
export const BP_ROUTER: InjectionToken<UIRouter> = /* @__PURE__ */ builtIn(
  '$uiRouter',
  () => inject(PLUGIN).gate.router,
);
/** `$state`. */
export const BP_STATE: InjectionToken<StateService> = /* @__PURE__ */ ofRouter('$state', 'stateService');
/** `$stateRegistry`. */
export const BP_STATE_REGISTRY: InjectionToken<StateRegistry> = /* @__PURE__ */ ofRouter(
  '$stateRegistry',
  'stateRegistry',
);
/** `$transitions`. */
export const BP_TRANSITIONS: InjectionToken<TransitionService> = /* @__PURE__ */ ofRouter(
  '$transitions',
  'transitionService',
);
/** `$uiRouterGlobals`. */
export const BP_ROUTER_GLOBALS: InjectionToken<UIRouterGlobals> = /* @__PURE__ */ ofRouter(
  '$uiRouterGlobals',
  'globals',
);
/** `$urlService`. */
export const BP_URL_SERVICE: InjectionToken<UrlService> = /* @__PURE__ */ ofRouter('$urlService', 'urlService');
/** `$urlRouter`. */
export const BP_URL_ROUTER: InjectionToken<UrlRouter> = /* @__PURE__ */ ofRouter('$urlRouter', 'urlRouter');

/** `$stateParams` outside a screen: one object, which always holds the params of the current state. */
export const BP_STATE_PARAMS: InjectionToken<StateParams> = /* @__PURE__ */ builtIn(
  '$stateParams',
  () => inject(PLUGIN).gate.router.globals.params,
);

/** `bpSession`, with plain values where `BpSession` has signals. */
export const BP_SESSION: InjectionToken<SessionService> = /* @__PURE__ */ builtIn(
  'bpSession',
  () => inject(CORE).session,
);
/** `bpPermits`. */
export const BP_PERMITS: InjectionToken<PermitsService> = /* @__PURE__ */ builtIn(
  'bpPermits',
  () => inject(CORE).permits,
);
/** `borderpost`. */
export const BP_KIT: InjectionToken<Plugin> = /* @__PURE__ */ builtIn('borderpost', () => inject(PLUGIN));

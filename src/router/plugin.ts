import type { UIRouter } from '@uirouter/core';
import { createEmitter } from '../common/emitter.js';
import type { Emitter } from '../common/emitter.js';
import { createAccess } from './access.js';
import { createAuthority, startCore } from './core.js';
import type { Core, CoreHost, CoreSettings } from './core.js';
import { registerDefaultChildren } from './default-child.js';
import { explain } from './explain.js';
import type { Gate } from './gate.js';
import { invoker } from './invoke.js';
import { registerLoadHook } from './load-hook.js';
import type { StateLoader } from './load-hook.js';
import { trackNavigation } from './navigation.js';
import { outsideSignIn } from './outside-sign-in.js';
import { paramDefaultsDetour, registerRerun } from './params.js';
import { registerPermitHook } from './permit-hook.js';
import type { CurrentRoute } from './permits-service.js';
import { registerRecheck } from './recheck.js';
import type { Registry } from './registry.js';
import { createReturnTarget } from './return-target.js';
import { registerTitle } from './title.js';
import { keysOf } from './types.js';
import type { RouterHost, RouterSettings } from './types.js';

export interface PluginSettings extends RouterSettings, CoreSettings {}

export type PluginHost = RouterHost & CoreHost;

/** The running kit, as every other entry point finds it. */
export interface Plugin extends Core {
  name: 'borderpost';
  gate: Gate;
  host: PluginHost;
}

/** Hears of each move, and once of a burst of registrations, which would otherwise cost the square of their number. */
function routeChanges(router: UIRouter, host: PluginHost): Emitter {
  const changes = createEmitter(host.report);
  let queued = false;
  router.transitionService.onSuccess({}, () => changes.emit());
  router.stateRegistry.onStatesChanged(() => {
    if (!queued) host.later(() => ((queued = false), changes.emit()));
    queued = true;
  });
  return changes;
}

export function createPlugin(
  router: UIRouter,
  registry: Registry,
  settings: PluginSettings,
  host: PluginHost,
  loader: StateLoader,
): Plugin {
  const authority = createAuthority(settings, host);
  const { realms, session } = authority;
  registry.eachState((state) => (realms.hasAreas ||= !!keysOf(state).permitArea));
  const navigation = trackNavigation(router, host);
  const access = createAccess(registry, realms, settings);
  const returnTarget = createReturnTarget(router, navigation, authority, settings);
  const gate: Gate = {
    ...authority,
    router,
    host,
    settings,
    registry,
    access,
    navigation,
    returnTarget,
    admitted: new WeakMap(),
    refused: new WeakSet(),
    mayLeave: outsideSignIn(session, host.report),
  };

  const invokeIn = invoker(gate, loader);
  registerRecheck(gate);
  registerPermitHook(gate, [
    registerLoadHook(gate, loader),
    paramDefaultsDetour(invokeIn),
    registerDefaultChildren(gate, invokeIn),
  ]);
  registerRerun(gate);
  registerTitle(gate);

  const route: CurrentRoute = {
    question: (params = { ...router.globals.params }) => ({ params, state: router.globals.current }),
    onChange: routeChanges(router, host).on,
    explain: (...question) => explain(gate, ...question),
    permitsIn: access.permitsIn,
  };
  const core = startCore(gate, settings, host, route, returnTarget);
  returnTarget.start();
  return { ...core, name: 'borderpost' };
}

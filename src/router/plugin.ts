import type { StateObject, UIRouter } from '@uirouter/core';
import { createEmitter } from '../permits/emitter.js';
import type { Unsubscribe } from '../permits/emitter.js';
import { createPermits } from '../permits/permits.js';
import type { Permits, PermitsHost } from '../permits/permits.js';
import type { Role } from '../permits/roles.js';
import type { Explanation } from '../permits/rule.js';
import { namesOf } from '../session/record.js';
import { createSession } from '../session/session.js';
import type { Account } from '../session/session.js';
import type { SessionHost, SessionSettings } from '../session/types.js';
import { createAccess } from './access.js';
import type { Realms } from './access.js';
import { registerDefaultChildren } from './default-child.js';
import type { Gate } from './gate.js';
import { invoker } from './invoke.js';
import { registerLoadHook } from './load-hook.js';
import type { StateLoader } from './load-hook.js';
import { trackNavigation } from './navigation.js';
import { paramDefaultsDetour, registerRerun } from './params.js';
import { registerPermitHook } from './permit-hook.js';
import { permitsServices } from './permits-service.js';
import type { PermitsService } from './permits-service.js';
import { registerRecheck } from './recheck.js';
import type { Registry } from './registry.js';
import { createReturnTarget } from './return-target.js';
import { strategyFinder } from './strategies.js';
import type { Strategy, StrategySettings } from './strategies.js';
import { registerTitle } from './title.js';
import { keysOf } from './types.js';
import type { RouterHost, RouterSettings } from './types.js';

export interface PluginSettings extends RouterSettings, StrategySettings {
  roles?: Record<string, Role>;
  session?: SessionSettings;
  /** Milliseconds that a check or a `waitFor` may take. Default: 10,000. */
  timeout?: number;
}

/** `bpSession`. */
export interface SessionService extends Account {
  /** The state that a refused guest wanted. */
  readonly returnTo: string | undefined;
  /** Goes to that state, or else home. A sign-in on the sign-in state does this by itself. */
  resume(): void;
  /** Hears of each sign-in, renewal and end, in any tab. */
  subscribe(listener: () => void): Unsubscribe;
}

/** The running kit, as every other entry point finds it. */
export interface Plugin {
  name: 'borderpost';
  gate: Gate;
  host: PluginHost;
  permits: PermitsService;
  session: SessionService;
  /** The rights that apply inside a state's views. */
  permitsIn(state: StateObject | undefined): PermitsService;
  strategy(name?: string): Strategy;
  /** Makes every watcher ask again, although no right has changed. */
  refresh(): void;
  dispose(): void;
}

export interface PluginHost extends RouterHost, Pick<SessionHost, 'request' | 'outsideSession'> {
  /** True while a backend method runs. `HttpClient`'s interceptors are called at once, and ask this. */
  readonly inBackend: boolean;
}

export function createPlugin(
  router: UIRouter,
  registry: Registry,
  settings: PluginSettings,
  host: PluginHost,
  loader: StateLoader,
): Plugin {
  const changes = createEmitter(host.report);
  const sessionChanges = createEmitter(host.report);
  const areas = new Map<string, Permits>();
  let version = 0;
  let signInId: string | undefined;

  function changed(): void {
    version++;
    changes.emit();
    recheck();
  }

  const session = createSession(settings.session ?? {}, {
    ...host,
    changed(rightsChanged, id) {
      const before = version;
      if (rightsChanged) root.rights.set(namesOf(session.account.user));
      // What an area granted was meant for the person who has just left.
      if (signInId && signInId !== id) areas.forEach((area) => area.rights.set([]));
      signInId = id;
      if (before === version) changed();
      sessionChanges.emit();
    },
  });
  const permitsHost: PermitsHost = { ...host, timeout: settings.timeout ?? 10_000, identity: session.account, changed };
  const root = createPermits(permitsHost);
  const realms: Realms = {
    root,
    hasAreas: false,
    area(name) {
      if (!areas.has(name)) areas.set(name, createPermits(permitsHost, root));
      return areas.get(name) as Permits;
    },
    get version() {
      return version;
    },
  };
  registry.eachState((state) => (realms.hasAreas ||= !!keysOf(state).permitArea));
  const navigation = trackNavigation(router, host);
  const access = createAccess(registry, realms, settings);
  const returnTarget = createReturnTarget(router, navigation, session, settings);
  const gate: Gate = {
    router,
    host,
    settings,
    session,
    registry,
    realms,
    access,
    navigation,
    returnTarget,
    verdicts: createEmitter<Explanation>(host.report),
    admitted: new WeakMap(),
    refused: new WeakSet(),
  };

  const invokeIn = invoker(gate, loader);
  const recheck = registerRecheck(gate);
  registerPermitHook(gate, [
    registerLoadHook(gate, loader),
    paramDefaultsDetour(invokeIn),
    registerDefaultChildren(gate, invokeIn),
  ]);
  registerRerun(gate);
  registerTitle(gate);

  root.rights.setRoles(settings.roles ?? {});
  const restoring = session.restore();
  if (restoring) root.rights.waitFor(restoring);
  returnTarget.start();

  const serviceFor = permitsServices(gate, changes);
  return {
    name: 'borderpost',
    gate,
    host,
    permits: serviceFor(root),
    session: Object.defineProperty(
      Object.assign(session.account, { resume: returnTarget.resume, subscribe: sessionChanges.on }),
      'returnTo',
      { get: () => returnTarget.state },
    ) as SessionService,
    permitsIn: (state) => serviceFor(access.permitsIn(state)),
    strategy: strategyFinder(settings),
    refresh: changes.emit,
    dispose: session.dispose,
  };
}

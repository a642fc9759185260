import type { StateObject } from '@uirouter/core';
import { createEmitter } from '../common/emitter.js';
import type { Emitter, Unsubscribe } from '../common/emitter.js';
import { createPermits } from '../permits/permits.js';
import type { Permits, PermitsHost } from '../permits/permits.js';
import type { Role } from '../permits/roles.js';
import type { Explanation } from '../permits/rule.js';
import { namesOf } from '../session/record.js';
import { createSession } from '../session/session.js';
import type { Account, Session } from '../session/session.js';
import type { SessionHost, SessionSettings } from '../session/types.js';
import type { Realms } from './access.js';
import { permitsServices } from './permits-service.js';
import type { CurrentRoute, PermitsService } from './permits-service.js';
import type { ReturnTarget } from './return-target.js';
import { strategyFinder } from './strategies.js';
import type { Strategy, StrategySettings } from './strategies.js';

export interface CoreSettings extends StrategySettings {
  roles?: Record<string, Role>;
  session?: SessionSettings;
  /** Milliseconds that a check or a `waitFor` may take. Default: 10,000. */
  timeout?: number;
}

export interface CoreHost extends Omit<SessionHost, 'changed'> {
  /** True while a backend method runs. `HttpClient`'s interceptors are called at once, and ask this. */
  readonly inBackend: boolean;
}

/** The session and the rights that follow from it. They need no router. */
export interface Authority {
  session: Session;
  realms: Realms;
  changes: Emitter;
  sessionChanges: Emitter;
  verdicts: Emitter<Explanation>;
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

/** What directives and interceptors need, under ui-router and after it has gone. */
export interface Core {
  gate: Authority;
  host: CoreHost;
  permits: PermitsService;
  session: SessionService;
  /** The rights that apply inside a state's views. */
  permitsIn(state: StateObject | undefined): PermitsService;
  question: CurrentRoute['question'];
  strategy(name?: string): Strategy;
  /** Makes every watcher ask again, although no right has changed. */
  refresh(): void;
  dispose(): void;
}

export function createAuthority(settings: CoreSettings, host: CoreHost): Authority {
  const changes = createEmitter(host.report);
  const sessionChanges = createEmitter(host.report);
  const areas = new Map<string, Permits>();
  let person: string | undefined;
  let inSessionChange = false;

  function changed(isRenewal?: boolean): void {
    realms.version++;
    if (!isRenewal) realms.changedAt = realms.version;
    if (!inSessionChange) changes.emit();
  }

  const session = createSession(settings.session ?? {}, {
    ...host,
    changed(change) {
      // Watchers hear once, when all rights are as they will stay.
      inSessionChange = true;
      // What was granted, or is still loading, was meant for the person who has just left.
      const hasLeft = !session.person || (!!person && person !== session.person);
      if (hasLeft || (person && change === 'sign-in')) areas.forEach((area) => area.reset([], hasLeft));
      if (change === 'sign-in' || change === 'rights') root.reset(namesOf(session.account.user), hasLeft);
      person = session.person;
      inSessionChange = false;
      changed(change === 'token');
      sessionChanges.emit();
    },
  });
  const permitsHost: PermitsHost = {
    ...host,
    timeout: settings.timeout ?? 10_000,
    identity: session.account,
    answersFormerUser: () => session.answersFormerUser,
    changed: () => changed(),
  };
  const root = createPermits(permitsHost);
  const realms: Realms = {
    root,
    hasAreas: false,
    version: 0,
    changedAt: 0,
    area(name) {
      if (!areas.has(name)) areas.set(name, createPermits(permitsHost, root));
      return areas.get(name) as Permits;
    },
  };
  return { session, realms, changes, sessionChanges, verdicts: createEmitter(host.report) };
}

/** Reads the stored session, and gives the services. */
export function startCore<A extends Authority, H extends CoreHost>(
  gate: A,
  settings: CoreSettings,
  host: H,
  route: CurrentRoute,
  returnTarget: Pick<ReturnTarget, 'state' | 'resume'>,
): Core & { gate: A; host: H } {
  const { session, realms } = gate;
  realms.root.rights.setRoles(settings.roles ?? {});
  const restoring = session.restore();
  if (restoring) realms.root.pause(restoring);

  const serviceFor = permitsServices(gate, host, route);
  return {
    gate,
    host,
    permits: serviceFor(realms.root),
    session: Object.defineProperty(
      Object.assign(session.account, { resume: returnTarget.resume, subscribe: gate.sessionChanges.on }),
      'returnTo',
      { get: () => returnTarget.state },
    ) as SessionService,
    permitsIn: (state) => serviceFor(route.permitsIn(state)),
    question: route.question,
    strategy: strategyFinder(settings),
    refresh: gate.changes.emit,
    dispose: session.dispose,
  };
}

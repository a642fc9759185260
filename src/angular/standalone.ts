import { DestroyRef, ErrorHandler, InjectionToken, Injector, inject, makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { expectShape } from '../permits/misuse.js';
import { createAuthority, startCore } from '../router/core.js';
import type { Core, CoreHost, CoreSettings } from '../router/core.js';
import { coreShape, expectCoreSettings } from '../router/core-settings.js';
import type { CurrentRoute } from '../router/permits-service.js';
import type { ReturnTarget } from '../router/return-target.js';
import { BACKEND_TIMEOUT_MS } from '../session/backend.js';
import { CORE, WITHOUT_LEGACY } from './legacy.js';

/** What a router tells the kit once ui-router has gone. */
export interface RouterLink
  extends Pick<CurrentRoute, 'question' | 'onChange'>, Pick<ReturnTarget, 'state' | 'resume'> {}

export const ROUTER_LINK = new InjectionToken<RouterLink>('ROUTER_LINK', {
  factory: () => ({
    question: (params = {}) => ({ params, state: {} }),
    onChange: () => undefined,
    state: undefined,
    resume: () => undefined,
  }),
});

/** By `fetch`, so that an app needs no `HttpClient`. A refusal has `status` and `data`, as from `$http`. */
const request: CoreHost['request'] = async (method, url, body, headers) => {
  const response = await fetch(url, {
    method,
    headers: {
      Accept: 'application/json',
      ...(body !== undefined && { 'Content-Type': 'application/json' }),
      ...headers,
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(BACKEND_TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw Object.assign(new Error(`No answer from ${url}`, { cause }), { status: 0 });
  });
  const data: unknown = await response.json().catch(() => undefined);
  if (response.ok) return data;
  throw Object.assign(new Error(`${url} answered ${response.status}`), { status: response.status, data });
};

function createStandaloneCore(settings: CoreSettings): Core {
  const injector = inject(Injector);
  const link = inject(ROUTER_LINK);
  const host = {
    inBackend: false as boolean,
    promise: (executor) => new Promise(executor),
    // Asked for late, because an app's handler may well inject the session.
    report: (error) => injector.get(ErrorHandler).handleError(error),
    request,
    outsideSession(call) {
      host.inBackend = true;
      try {
        return call();
      } finally {
        host.inBackend = false;
      }
    },
  } satisfies CoreHost;
  const authority = createAuthority(settings, host);
  const route: CurrentRoute = {
    question: link.question,
    onChange: link.onChange,
    explain: (state, params = {}) => ({ allowed: false, reason: 'no-such-state', to: String(state), params }),
    permitsIn: () => authority.realms.root,
  };
  const core = startCore(authority, settings, host, route, link);
  inject(DestroyRef).onDestroy(core.dispose);
  return core;
}

/** The permits and the session for an app in which AngularJS no longer runs. The stored session carries over. */
export function provideBorderpost(settings: CoreSettings = {}): EnvironmentProviders {
  expectShape('take its settings', 'provideBorderpost()', settings, coreShape);
  expectCoreSettings(settings);
  return makeEnvironmentProviders([
    { provide: CORE, useFactory: () => createStandaloneCore(settings) },
    { provide: WITHOUT_LEGACY, useValue: true },
  ]);
}

import { DestroyRef, ErrorHandler, InjectionToken, Injector, inject, makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { expectShape } from '../common/misuse.js';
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
const request: CoreHost['request'] = async ({ method, url, body, headers, signal }) => {
  const isJson = body !== undefined && !(body instanceof URLSearchParams);
  const response = await fetch(url, {
    method,
    headers: { Accept: 'application/json', ...(isJson && { 'Content-Type': 'application/json' }), ...headers },
    body: isJson ? JSON.stringify(body) : body,
    signal: AbortSignal.any([AbortSignal.timeout(BACKEND_TIMEOUT_MS), ...(signal ? [signal] : [])]),
  }).catch((cause: unknown) => {
    throw Object.assign(new Error(`No answer from ${url}`, { cause }), { status: 0 });
  });
  const { status } = response;
  const data = bodyOf(await response.text());
  if (response.ok) return data;
  throw Object.assign(new Error(`${url} answered ${status}`), { status, data, headers: response.headers });
};

function bodyOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}

/** Holds the host from before the kit has started, since the session's backend may send a request meanwhile. */
export const PLAIN_HOST = new InjectionToken<{ host?: CoreHost }>('PLAIN_HOST', { factory: () => ({}) });

/** What the permits and the session need of a page that has no AngularJS. */
export function injectPlainHost(settings: CoreSettings): CoreHost {
  const injector = inject(Injector);
  const host = {
    inBackend: false as boolean,
    promise: (executor) => new Promise(executor),
    // Asked for late, because an app's handler may well inject the session.
    report: (error) => injector.get(ErrorHandler).handleError(error),
    request,
    // No interceptor sees a `fetch`, so only the app's own method can be waiting for something else.
    awaitsServer: () => !settings.session?.backend?.refresh,
    outsideSession(call) {
      const before = host.inBackend;
      host.inBackend = true;
      try {
        return call();
      } finally {
        host.inBackend = before;
      }
    },
  } satisfies CoreHost;
  return (inject(PLAIN_HOST).host = host);
}

function createStandaloneCore(settings: CoreSettings): Core {
  const host = injectPlainHost(settings);
  const link = inject(ROUTER_LINK);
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

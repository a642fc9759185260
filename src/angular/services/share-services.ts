// Services that have moved to Angular, and that AngularJS still injects by their old names.
import { EnvironmentInjector, inject, provideEnvironmentInitializer, runInInjectionContext } from '@angular/core';
import type { EnvironmentProviders, Provider, ProviderToken } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { fillTemplateCache } from '../cached-templates.js';
import { factoryOf } from '../internals.js';
import type { LegacyInjector } from '../legacy-types.js';
import { LEGACY_INJECTOR, LEGACY_USE } from '../legacy.js';
import { Repaints } from '../place/repaints.js';
import { serveFromStart } from './from-start.js';
import type { ServiceHandle } from './from-start.js';

/** What `shareServices()` gives, for the `services` option of `angularSide()`. */
export interface SharedServices {
  readonly providers: (Provider | EnvironmentProviders)[];
  /** Has every AngularJS app that starts from now on find the services at once. */
  serve(side: object, startAngular: ($injector: LegacyInjector) => void): void;
}

/**
 * Gives AngularJS these services under the table's keys, as `bpAngular.service(key)`. Angular then takes each from
 * AngularJS's injector, so that a decorator or a spec's `$provide` holds for both frameworks.
 */
export function shareServices(tokens: Record<string, ProviderToken<unknown>>): SharedServices {
  const apps = new WeakMap<LegacyInjector, { injector: EnvironmentInjector; made: Map<string, unknown> }>();
  const isShared = (name: string): boolean => Object.hasOwn(tokens, name);

  function instanceOf($injector: LegacyInjector, name: string): unknown {
    const app = apps.get($injector);
    if (!app) throw misuse(`share '${name}'`, 'Angular did not start at once', 'Build the side with withAngular()');
    const { injector, made } = app;
    const make = factoryOf(tokens[name]);
    if (!make)
      throw misuse(
        `share '${name}'`,
        'it cannot make itself',
        'Give a class with @Injectable(), or a token with a factory',
      );
    if (!made.has(name)) made.set(name, runInInjectionContext(injector, make));
    return made.get(name);
  }

  function connect(): void {
    const $injector = inject(LEGACY_INJECTOR);
    apps.set($injector, { injector: inject(EnvironmentInjector), made: new Map() });
    fillTemplateCache({ $injector });
    inject(Repaints).sharesServices = true;
    const handle = $injector.get<ServiceHandle>('bpAngular');
    const exported = handle.service;
    handle.service = (name) => (isShared(name) ? instanceOf($injector, name) : exported(name));
  }

  function injectShared(name: string): unknown {
    const $injector = inject(LEGACY_INJECTOR);
    // Legacy views show its data, so what the user does in a screen has to start a digest.
    inject(LEGACY_USE).any = true;
    // The module that registers the name may be a lazy one.
    return $injector.has(name) ? $injector.get(name) : instanceOf($injector, name);
  }

  return {
    providers: [
      provideEnvironmentInitializer(connect),
      ...Object.entries(tokens).map(([name, provide]) => ({ provide, useFactory: () => injectShared(name) })),
    ],
    serve: (side, startAngular) =>
      serveFromStart(side, isShared, ($injector, name) => {
        if (!apps.has($injector)) startAngular($injector);
        return instanceOf($injector, name);
      }),
  };
}

import { RendererFactory2 } from '@angular/core';
import type { EnvironmentInjector, StaticProvider } from '@angular/core';
import { FormTeardown } from '../forms/teardown.js';
import { LISTENER_ERRORS, hasAsyncTasks } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { Handlers } from './handlers.js';
import { ScreenRenderers } from './renderers.js';

export interface ScreenEvents {
  /** For the injector with which the screen is created. */
  providers: StaticProvider[];
  /** The screen's element, if it is a converted one. */
  convertedHost(): HTMLElement | undefined;
  /** Call it after the screen's first check. `check` repaints the screen. */
  start(check: () => void): void;
}

/** What a screen needs for its handlers and forms to act at the moments when AngularJS's would. */
export function screenEvents(injector: EnvironmentInjector, scope: LegacyScope): ScreenEvents {
  const handlers = injector.get(Handlers);
  const reportToAngular = injector.get(LISTENER_ERRORS);
  const renderers = new ScreenRenderers(injector.get(RendererFactory2), handlers);

  return {
    providers: [
      { provide: FormTeardown, useValue: new FormTeardown(scope) },
      { provide: RendererFactory2, useValue: renderers },
      { provide: LISTENER_ERRORS, useValue: (error: unknown) => handlers.claim(error) || reportToAngular(error) },
    ],
    convertedHost: () => (renderers.isLegacy ? (renderers.host as HTMLElement) : undefined),
    start(check) {
      // What a watcher leaves to `$evalAsync` or a promise ran after the template's watchers, and saw their work. On a
      // scope of its own, this one comes after all of the controller's.
      if (renderers.isLegacy) scope.$new().$watch(() => void (hasAsyncTasks(scope) && check()));
    },
  };
}

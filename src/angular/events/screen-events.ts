import { RendererFactory2 } from '@angular/core';
import type { EnvironmentInjector, StaticProvider } from '@angular/core';
import { ScreenForms } from '../forms/screen-forms.js';
import { LISTENER_ERRORS, countWatchers, hasAsyncTasks } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { Repaints } from '../place/repaints.js';
import { Watchers } from '../place/watchers.js';
import { Digests } from '../template/digests.js';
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
  const forms = new ScreenForms(scope);
  const watchersBefore = countWatchers(scope);
  const [digests, repaints] = [injector.get(Digests), injector.get(Repaints)];
  const watchers = new Watchers();
  const renderers = new ScreenRenderers(injector.get(RendererFactory2), handlers, {
    afterCheck: () => void (!digests.running && watchers.areBehind && digests.soon()),
    afterHandler: () => repaints.soon(),
  });

  return {
    providers: [
      { provide: ScreenForms, useValue: forms },
      { provide: Watchers, useValue: watchers },
      { provide: RendererFactory2, useValue: renderers },
      { provide: LISTENER_ERRORS, useValue: (error: unknown) => handlers.claim(error) || reportToAngular(error) },
    ],
    convertedHost: () => (renderers.isLegacy ? (renderers.host as HTMLElement) : undefined),
    start(check) {
      scope.$on('$destroy', repaints.add({ isConverted: renderers.isLegacy, repaint: check }));
      if (!renderers.isLegacy) return;
      const mayReadForms = countWatchers(scope) > watchersBefore;
      // In AngularJS the template's watchers ran in each round, so the next round and its async tasks saw their work.
      const isAwaited = (): boolean => hasAsyncTasks(scope) || (mayReadForms && forms.count > 0);
      // On a scope of its own, this watcher comes after all of the controller's.
      scope.$new().$watch(() => void (isAwaited() && check()));
    },
  };
}

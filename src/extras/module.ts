import angular from 'angular';
import type { ILocationService, IWindowService, auto } from 'angular';
import borderpost from '../angularjs/index.js';
import type { Kit } from '../angularjs/kit.js';
import { amdAdapter } from './amd.js';
import { components } from './components.js';
import { fetchLateStates } from './late-states.js';
import { createMenuService } from '../router/menu-service.js';
import { prefetchOnHover, prefetchWhenIdle } from './prefetch-triggers.js';
import { createPrefetch } from './prefetch.js';
import type { Prefetch } from './prefetch.js';
import { extrasProvider } from './provider.js';
import type { Extras } from './provider.js';
import { createReloader } from '../router/reload.js';
import { createStatus } from '../router/status.js';
import { registerStyles } from '../router/styles.js';

export const moduleName = 'borderpost.extras';

function start(kit: Kit, { settings, translate }: Extras, $injector: auto.IInjectorService): void {
  kit.gate.registry.eachState((state) => translate(state.self));
  kit.loader.adapters.push(amdAdapter(settings));
  registerStyles(kit);
  fetchLateStates(kit, settings, $injector);

  const { hover, idle } = settings.prefetch ?? {};
  const prefetch = $injector.get<Prefetch>('bpPrefetch');
  const untilDestroyed = (stop: () => void): unknown => $injector.get('$rootScope').$on('$destroy', stop);
  if (hover) untilDestroyed(prefetchOnHover(kit, $injector.get('$rootElement')[0] as Element, prefetch));
  if (idle) untilDestroyed(prefetchWhenIdle(kit, idle, prefetch));
}

angular
  .module(moduleName, [borderpost])
  .provider('bpExtras', extrasProvider as never)
  .factory('bpStates', ['bpExtras', ({ states }: Extras) => states])
  .factory('bpMenu', ['borderpost', createMenuService])
  .factory('bpPrefetch', ['borderpost', '$injector', '$q', createPrefetch])
  .factory('bpStatus', [
    'borderpost',
    'bpExtras',
    '$window',
    '$location',
    (kit: Kit, { settings }: Extras, $window: IWindowService, $location: ILocationService) =>
      createStatus(kit, settings, createReloader(kit, $window, $location)),
  ])
  .run(['borderpost', 'bpExtras', '$injector', start]);

// AngularJS 1.5 takes one component a call.
for (const [name, options] of Object.entries(components)) angular.module(moduleName).component(name, options);

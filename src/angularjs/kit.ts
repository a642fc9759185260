import type { UIRouter } from '@uirouter/core';
import type { auto } from 'angular';
import type { MakePromise } from '../common/maybe-async.js';
import type { CheckContext } from '../permits/permits.js';
import { completeHrefs } from '../router/href.js';
import { createPlugin } from '../router/plugin.js';
import type { Plugin, PluginHost } from '../router/plugin.js';
import type { Registry } from '../router/registry.js';
import { createAngularHandle } from './angular-starter.js';
import type { AngularHandle } from './angular-starter.js';
import { createSessionHttp } from './http.js';
import { keepResolvesLive } from './live-resolves.js';
import { createLoader } from './loader.js';
import type { Loader } from './loader.js';
import { registerScreenHook } from './screen-hook.js';
import type { Settings } from './settings.js';

/** The service `borderpost`, on which the package's other entries build. Apps use `bpPermits` and its siblings. */
export interface Kit extends Plugin {
  settings: Settings;
  loader: Loader;
  angular: AngularHandle;
}

export function createKit(
  $injector: auto.IInjectorService,
  router: UIRouter,
  registry: Registry,
  settings: Settings,
): Kit {
  const $q = $injector.get('$q');
  const $rootScope = $injector.get('$rootScope');
  const host: PluginHost = Object.assign(createSessionHttp($injector), {
    promise: ((executor) => $q(executor as never)) as MakePromise,
    later: (task: () => void) => void $rootScope.$evalAsync(() => task()),
    // Not `$exceptionHandler`, which rethrows under angular-mocks and would cut a refusal short.
    report: (error: unknown) => $injector.get('$log').error(error),
    annotate: (injectable) => [
      $injector.annotate(injectable as never, $injector.strictDi),
      [injectable].flat().pop() as () => unknown,
    ],
    service: (name) => $injector.get(name),
  } satisfies Partial<PluginHost>);

  const loader = createLoader($injector, $q, host.report);
  const plugin = createPlugin(router, registry, settings, host, loader);
  router.plugin(function () {
    // ui-router calls a plugin with `new`.
    return plugin;
  });
  const angular = createAngularHandle($injector, settings, loader, plugin.refresh);
  for (const [name, exportName] of Object.entries(settings.angularChecks ?? {})) {
    const check = (context: CheckContext): unknown =>
      angular.service<{ check(context: CheckContext): unknown }>(exportName).check(context);
    plugin.gate.realms.root.defineLazily(name, check, angular);
  }
  registerScreenHook(plugin.gate, $q, loader, angular);
  keepResolvesLive(router, $rootScope);
  completeHrefs(router, registry);
  $rootScope.$on('$destroy', plugin.dispose);
  return Object.assign(plugin, { settings, loader, angular });
}

import {
  DestroyRef,
  InjectionToken,
  Injector,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import type { EnvironmentProviders, ProviderToken } from '@angular/core';
import { provideUIRouter } from '@uirouter/angular';
import type { RootModule } from '@uirouter/angular';
import { UIRouter } from '@uirouter/core';
import { aBoolean, aFunction, aName, anObject, either, expectShape, tableOf } from '../../common/misuse.js';
import type { Expectation } from '../../common/misuse.js';
import { declareBorders } from '../../router/borders.js';
import type { Borders } from '../../router/borders.js';
import { coreShape, expectCoreSettings } from '../../router/core-settings.js';
import { completeHrefs } from '../../router/href.js';
import { createPlugin } from '../../router/plugin.js';
import type { Plugin, PluginHost, PluginSettings } from '../../router/plugin.js';
import { watchRegistry } from '../../router/registry.js';
import { LEGACY_USE, PLUGIN, WITHOUT_LEGACY } from '../legacy.js';
import { Repaints } from '../place/repaints.js';
import { ROOT_SCOPE } from '../place/root-scope.js';
import { injectPlainHost } from '../standalone.js';
import { setFormerMinor } from '../template/angularjs.js';
import { OPEN_OUTLET } from '../view.js';
import { providePrefixedHash } from './hash-prefix.js';
import { inContext, letStatesInject } from './injection.js';
import { registerScreenHook, stateLoader } from './loader.js';
import { openOutlet } from './outlets.js';
import { showViewsAsScreens } from './views.js';
import type { ScreenState } from './views.js';

export interface UiRouterSettings extends PluginSettings {
  /** Declares `app`, `app.public` and `app.private`. Leave it out to use your own tree. */
  borders?: Borders;
  /** The AngularJS that the app came from, such as `'1.5.11'`. Converted fields and text go on behaving as there. */
  cameFrom?: string;
  /** With `useHash`, what stands between the `#` and the path. AngularJS has had `'!'` there since 1.6. */
  hashPrefix?: string;
}

const settingsShape: Record<keyof UiRouterSettings, Expectation> = {
  ...coreShape,
  borders: either(aBoolean, tableOf(anObject)),
  signIn: either(aName, aFunction),
  forbidden: aName,
  home: aName,
  requirePermit: aBoolean,
  title: either(aBoolean, aFunction),
  hashPrefix: [(value) => typeof value === 'string', 'text'],
  cameFrom: [(value) => typeof value === 'string' && /^1\.[5-8](\.\d+)?$/.test(value), "a version such as '1.5.11'"],
};

/** It is filled while the router is being made, when the app's own `config` may already ask for the session. */
const STARTED = new InjectionToken<{ plugin?: Plugin }>('borderpost started', { factory: () => ({}) });

function injectHost(settings: UiRouterSettings, later: (task?: () => void) => void): PluginHost {
  const injector = inject(Injector);
  return Object.assign(injectPlainHost(settings), {
    promise: (executor) => new Promise(executor).finally(later),
    later,
    annotate(injectable) {
      const parts: unknown[] = [injectable].flat();
      const call = parts.pop() as (() => unknown) & { $inject?: string[] };
      return [call.$inject ?? (parts as string[]), inContext(injector, call)];
    },
    service: (name) => injector.get(name as unknown as ProviderToken<unknown>),
  } satisfies Partial<PluginHost>);
}

/** AngularJS brought this rule along, and converted templates hide by it. Unlike a `style` element, it needs no nonce. */
function adoptHidingRule(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.ng-hide:not(.ng-hide-animate) { display: none !important; }');
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  inject(DestroyRef).onDestroy(() => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}

function startPlugin(router: UIRouter, settings: UiRouterSettings): Plugin {
  const root = inject(ROOT_SCOPE);
  const later = (task?: () => void): void => root.$evalAsync(task);
  // A hand-written screen may change the plain data of any service, which converted screens show.
  inject(LEGACY_USE).any = true;
  const registry = watchRegistry(router);
  showViewsAsScreens(router);
  letStatesInject(router, inject(Injector));
  for (const border of declareBorders(settings.borders)) router.stateRegistry.register(border);
  const plugin = createPlugin(router, registry, settings, injectHost(settings, later), stateLoader);
  router.plugin(function () {
    // ui-router calls a plugin with `new`.
    return plugin;
  });
  registerScreenHook(plugin.gate);
  completeHrefs(router, registry);
  // Hooks and resolves may change what converted screens show, and so may a change of rights.
  router.transitionService.onCreate(
    {},
    ({ promise }) => void (later(), promise.catch(() => undefined).then(() => later())),
  );
  plugin.gate.changes.on(() => later());
  inject(DestroyRef).onDestroy(() => router.dispose());
  return plugin;
}

/**
 * `@uirouter/angular` with the kit's router plug-in, for an app that has no AngularJS. It stands in for `provideUIRouter`.
 * Screens, permits and the session work as they did, and a stored session carries over.
 */
export function provideBorderpostUiRouter(
  routing: Omit<RootModule, 'states'> & { states?: ScreenState[] } = {},
  settings: UiRouterSettings = {},
): EnvironmentProviders {
  expectShape('take its settings', 'provideBorderpostUiRouter()', settings, settingsShape);
  expectCoreSettings(settings);
  const prefix = routing.useHash && settings.hashPrefix;
  const config: RootModule['config'] = (router, injector, module) => {
    setFormerMinor(Number(settings.cameFrom?.split('.')[1] ?? 8));
    if (prefix) router.urlService.config.hashPrefix(prefix);
    injector.get(STARTED).plugin = runInInjectionContext(injector, () => startPlugin(router, settings));
    return routing.config?.(router, injector, module);
  };
  return makeEnvironmentProviders([
    provideUIRouter({ ...(routing as RootModule), config }),
    prefix ? providePrefixedHash(prefix) : [],
    { provide: PLUGIN, useFactory: () => inject(STARTED).plugin ?? (inject(UIRouter), inject(STARTED).plugin) },
    { provide: OPEN_OUTLET, useValue: openOutlet },
    { provide: WITHOUT_LEGACY, useValue: true },
    provideEnvironmentInitializer(() => void (adoptHidingRule(), inject(Repaints), inject(UIRouter))),
  ]);
}

import type { UIRouter } from '@uirouter/core';
import angular from 'angular';
import type { ILocationProvider, IQService, IRootScopeService, ITemplateCacheService, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { misuse } from '../../common/misuse.js';
import { destroyFromBelow } from '../internals.js';
import type { LazyLoader } from '../internals.js';
import type { HarnessOptions } from '../options.js';
import { createAddressBar } from '../sandbox/address-bar.js';
import type { AddressBar } from '../sandbox/address-bar.js';
import type { Swap } from '../sandbox/globals.js';
import type { Replay } from '../sandbox/recording.js';
import { createServer } from '../sandbox/server.js';
import type { Server } from '../sandbox/server.js';
import { storageSwaps } from '../sandbox/storage.js';
import { transportSwaps } from '../sandbox/transports.js';
import { expectStubbedStates, stubResolves, watchDeclarations } from './declarations.js';
import type { Declarations } from './declarations.js';
import { createErrorLog } from './error-log.js';
import { watchKit } from './kit-watch.js';
import { createLazyCode } from './lazy-code.js';
import { createLoads } from './loads.js';
import type { Loads } from './loads.js';
import { createRoot, defaultOutlets, keepOnPage, overlaysOf } from './page.js';
import { recordTransitions } from './transitions.js';
import type { TransitionLog } from './transitions.js';
import { endTurn, leave, noteOutsider, takeTurn } from './turns.js';
import type { Tenant } from './turns.js';
import { createWork } from './work.js';
import type { Work } from './work.js';

/** A running app, cut off from the real address bar, storage and network. */
export interface App {
  options: HarnessOptions;
  injector: auto.IInjectorService;
  router: UIRouter;
  /** Absent on an app that does not use the kit. */
  kit: Kit | undefined;
  root: HTMLElement;
  addressBar: AddressBar;
  server: Server;
  replay: Replay | undefined;
  work: Work;
  loads: Loads;
  declarations: Declarations;
  transitions: TransitionLog;
  /** All that the app threw or logged as an error. */
  errors: unknown[];
  /** The root, and the dialogs that the app has put beside it. */
  surfaces(): Element[];
  takeTurn(): void;
  stop(): void;
}

function expectRouter(): void {
  try {
    angular.module('ui.router.init');
  } catch {
    throw misuse('start a harness', 'ui-router 1.x is not loaded', 'Load @uirouter/angularjs 1.x before the specs');
  }
}

export function bootApp(options: HarnessOptions, replay: Replay | undefined, moreSwaps: Swap[]): App {
  expectRouter();
  // The stand-ins are built on the page's own globals, not on another harness's.
  endTurn();
  const errorLog = createErrorLog();
  const { errors, report } = errorLog;
  const work = createWork(options.longestTimer);
  const loads = createLoads(work);
  const lazyCode = createLazyCode(options, work);
  const addressBar = createAddressBar(options.base ?? '/');
  const server = createServer(
    options.http ?? {},
    options.network ?? 'same-origin',
    { track: work.track, report },
    replay,
  );
  const root = createRoot(options.html);
  const [title, bodyClass] = [document.title, document.body.className];
  const tenant: Tenant = {
    tidyUp: lazyCode.restore,
    swaps: [...storageSwaps(options.storage), ...transportSwaps(server), errorLog.consoleSwap, ...moreSwaps],
  };
  let router!: UIRouter;
  let declarations: Declarations | undefined;
  let transitions!: TransitionLog;
  let $rootScope: IRootScopeService | undefined;

  function beforeApp($uiRouterProvider: UIRouter): void {
    router = $uiRouterProvider;
    noteOutsider(router);
    router.urlService.deferIntercept();
    declarations = watchDeclarations(router, loads);
    transitions = recordTransitions(router);
    stubResolves(router, options.resolves);
  }

  function afterApp(
    $provide: auto.IProvideService,
    $locationProvider: ILocationProvider,
    providers: auto.IInjectorService,
  ): void {
    function adjust<T>(name: string, change: (service: T, $injector: auto.IInjectorService) => unknown): void {
      if (!providers.has(`${name}Provider`)) return;
      const decorate = (service: T, $injector: auto.IInjectorService): T => (change(service, $injector), service);
      $provide.decorator(name, ['$delegate', '$injector', decorate]);
    }
    // ngMock brings a root of its own.
    $provide.value('$rootElement', angular.element(root));
    // A constant also holds against a lazy module that brings the real service.
    for (const [name, value] of Object.entries(options.services ?? {})) $provide.constant(name, value);
    adjust<IRootScopeService>('$rootScope', (scope) => ($rootScope = scope));
    adjust<Parameters<Work['watchTimers']>[0]>('$browser', ($browser) => {
      addressBar.attach($browser, ($locationProvider.html5Mode() as unknown as { enabled: boolean }).enabled);
      work.watchTimers($browser);
    });
    adjust<ITemplateCacheService>('$templateCache', (cache) => {
      const [stubs, get] = [new Map(Object.entries(options.templates ?? {})), cache.get];
      cache.get = <T>(url: string) => (stubs.get(url) ?? get.call(cache, url)) as T;
    });
    adjust<LazyLoader>('$ocLazyLoad', (loader, $injector) => lazyCode.attach(loader, $injector.get<IQService>('$q')));
    adjust<Kit>('borderpost', (kit) => watchKit(kit, work, loads, lazyCode));
    $provide.decorator('$exceptionHandler', [
      '$delegate',
      (handle: (...args: unknown[]) => void) =>
        Object.assign((...args: unknown[]) => errorLog.handled(args[0], () => handle(...args)), handle),
    ]);
    $provide.decorator('$interval', ['$delegate', work.watchIntervals]);
  }

  function beforeFirstDigest($injector: auto.IInjectorService): void {
    // A view that is still fading out would be taken for part of the new page.
    $injector.get<{ enabled(on: boolean): void }>('$animate').enabled(false);
    if (options.html === undefined) root.append(...defaultOutlets(router));
  }

  const surfaces = (): Element[] => [root, ...($rootScope ? overlaysOf($rootScope, root) : [])];
  const letPageGo = keepOnPage((target) => surfaces().some((surface) => surface.contains(target)));

  function stop(): void {
    takeTurn(tenant);
    const shown = surfaces();
    try {
      transitions?.close();
      work.stop();
      if ($rootScope) destroyFromBelow($rootScope);
      router?.dispose();
    } finally {
      for (const surface of shown) angular.element(surface).remove();
      letPageGo();
      declarations?.restore();
      document.title = title;
      document.body.className = bodyClass;
      leave(tenant);
    }
  }

  document.body.append(root);
  takeTurn(tenant);
  const modules = [
    'ui.router',
    ['$uiRouterProvider', beforeApp],
    ...options.modules,
    ['$provide', '$locationProvider', '$injector', afterApp],
    // What a function among the modules returns is a run block.
    [() => ['$injector', beforeFirstDigest]],
  ];
  try {
    const config = { strictDi: options.strictDi, debugInfoEnabled: true };
    const injector = server.holdDuring(() => angular.bootstrap(root, modules as string[], config));
    tenant.injector = injector;
    expectStubbedStates(router, declarations as Declarations, options.resolves);
    const kit = injector.has('borderpost') ? injector.get<Kit>('borderpost') : undefined;
    const parts = {
      options,
      injector,
      router,
      kit,
      root,
      addressBar,
      server,
      replay,
      work,
      loads,
      transitions,
      errors,
    };
    return { ...parts, declarations: declarations as Declarations, surfaces, takeTurn: () => takeTurn(tenant), stop };
  } catch (error) {
    stop();
    throw error;
  }
}

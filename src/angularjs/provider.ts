import type { UIRouter } from '@uirouter/core';
import type { IHttpProvider, IRootScopeService, IServiceProvider, auto } from 'angular';
import { misuse } from '../common/misuse.js';
import { declareBorders } from '../router/borders.js';
import { watchRegistry } from '../router/registry.js';
import type { Registry } from '../router/registry.js';
import { installInterceptor } from './http.js';
import { createKit } from './kit.js';
import type { Kit } from './kit.js';
import { mergeSettings } from './settings.js';
import type { Settings } from './settings.js';

/** `borderpostProvider`. */
export interface BorderpostProvider extends IServiceProvider {
  /** May be called more than once; later keys win. */
  configure(settings: Settings): BorderpostProvider;
  /** For the package's other entries. */
  readonly registry: Registry;
}

function createProvider(
  providers: auto.IInjectorService,
  $provide: auto.IProvideService,
  $httpProvider: IHttpProvider,
): BorderpostProvider {
  if (!providers.has('$uiRouterProvider')) {
    throw misuse('start', 'this is ui-router 0.x, which has no transition hooks', 'Upgrade to @uirouter/angularjs 1.x');
  }
  const router = providers.get<UIRouter>('$uiRouterProvider');
  const registry = watchRegistry(router);
  const settings: Settings = {};
  let injector: auto.IInjectorService;
  const kit = (): Kit => injector.get('borderpost');

  // The run block of a module that comes before ours may navigate or make a request, and must find the kit at its post.
  $provide.decorator('$rootScope', [
    '$delegate',
    '$injector',
    ($delegate: unknown, $injector: auto.IInjectorService) => ((injector = $injector), $delegate),
  ]);
  const stopWaking = router.transitionService.onCreate({}, () => void kit());
  installInterceptor($httpProvider, $provide, () => kit().gate.session);

  const provider: BorderpostProvider = {
    registry,
    configure(given) {
      mergeSettings(settings, given);
      for (const border of declareBorders(given.borders)) router.stateRegistry.register(border);
      for (const [name, exportName] of Object.entries(given.angularServices ?? {})) {
        $provide.factory(name, () => kit().angular.service(exportName));
      }
      return provider;
    },
    $get: [
      '$injector',
      '$rootScope',
      ($injector: auto.IInjectorService, $rootScope: IRootScopeService): Kit => {
        stopWaking();
        const created = createKit($injector, router, registry, settings);
        // A page from the back/forward cache is painted before any timer runs. The session has just looked again.
        const catchUp = ({ persisted }: PageTransitionEvent): unknown => persisted && $rootScope.$apply();
        addEventListener('pageshow', catchUp);
        $rootScope.$on('$destroy', () => removeEventListener('pageshow', catchUp));
        return created;
      },
    ],
  };
  return provider;
}

export const borderpostProvider = [
  '$injector',
  '$provide',
  '$httpProvider',
  function (...services: Parameters<typeof createProvider>) {
    // AngularJS calls a provider with `new`.
    return createProvider(...services);
  },
];

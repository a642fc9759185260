import angular from 'angular';
import type { IHttpProvider, IRootScopeService, IServiceProvider, auto } from 'angular';
import borderpost from '../../angularjs/index.js';
import type { Kit } from '../../angularjs/kit.js';
import type { BorderpostProvider } from '../../angularjs/provider.js';
import { guardStates } from './guard.js';
import { adaptSession, createInterceptor } from './http.js';
import { createJudge } from './permits.js';
import { createAuth, createToken, createUser, createUtils } from './services.js';
import type { AuthConfig } from './types.js';
import { createVault } from './vault.js';
import type { Vault } from './vault.js';
import { directives, signinController } from './views.js';

export const moduleName = 'ngAA';

const defaults: Readonly<AuthConfig> = {
  afterSigninRedirectTo: 'home',
  afterSignoutRedirectTo: 'signin',
  signinUrl: '/signin',
  signinState: 'signin',
  signinRoute: '/signin',
  signinTemplateUrl: 'views/signin.html',
  tokenPrefix: 'ngAA',
  tokenName: 'token',
  profileKey: 'user',
  storage: 'localStorage',
  authHeader: 'Authorization',
};

function authProvider(config: AuthConfig): IServiceProvider {
  const provider = { $get: ['ngAAUser', 'bpVault', createAuth] };
  for (const key of Object.keys(config) as (keyof AuthConfig)[]) {
    Object.defineProperty(provider, key, { get: () => config[key], set: (value: string) => (config[key] = value) });
  }
  return provider;
}

function configure(kit: BorderpostProvider, $httpProvider: IHttpProvider, config: AuthConfig): void {
  $httpProvider.interceptors.push(['$injector', '$q', '$rootScope', createInterceptor]);
  // The session reads these two as the kit starts, which is after every config block.
  const { $get } = kit;
  kit.$get = [
    '$injector',
    ($injector: auto.IInjectorService): unknown => {
      const session = {
        ...(config.authHeader !== defaults.authHeader && { header: config.authHeader }),
        // ngAA's own keys carry the sign-in through a reload, and keep it to this tab.
        ...(config.storage !== defaults.storage && { storage: 'memory' as const }),
      };
      kit.configure({ session });
      return $injector.invoke($get, kit);
    },
  ];
}

function start(kit: Kit, vault: Vault, config: AuthConfig, $rootScope: IRootScopeService): void {
  const { stateRegistry, stateService, transitionService } = kit.gate.router;
  const { signinState: name, signinRoute: url, signinTemplateUrl: templateUrl } = config;
  if (!kit.gate.registry.declared(name)) {
    stateRegistry.register({ name, url, templateUrl, controller: 'ngAAAuthCtrl' } as never);
  }
  kit.settings.signIn ??= name;

  const publish = (): boolean => (($rootScope as { isAuthenticated?: boolean }).isAuthenticated = kit.session.signedIn);
  kit.session.subscribe(() => (publish(), kit.host.later(angular.noop)));
  vault.sync();
  publish();
  $rootScope.$watch(vault.sync);
  transitionService.onCreate({}, () => void vault.sync());

  $rootScope.$on('unauthenticated', (_event, response) => {
    $rootScope.$broadcast('authorizationError', response);
    stateService.go(config.signinState);
  });
}

function isLoaded(name: string): boolean {
  try {
    return !!angular.module(name);
  } catch {
    return false;
  }
}

const module = angular
  .module(moduleName, [])
  .constant('ngAAConfig', { ...defaults })
  .provider('$auth', ['ngAAConfig', authProvider] as never)
  .config(['borderpostProvider', '$httpProvider', 'ngAAConfig', configure])
  .factory('bpVault', ['borderpost', 'ngAAConfig', '$injector', createVault])
  .factory('bpJudge', ['borderpost', 'bpVault', createJudge])
  .factory('ngAAUtils', createUtils)
  .factory('ngAAToken', ['bpVault', 'ngAAConfig', createToken])
  .factory('ngAAUser', ['borderpost', 'bpVault', 'ngAAConfig', '$injector', createUser])
  .controller('ngAAAuthCtrl', ['$scope', 'borderpost', 'ngAAUser', 'ngAAConfig', signinController])
  .directive(directives as never)
  .run(['borderpost', 'ngAAConfig', adaptSession])
  .run(['borderpost', 'bpJudge', 'ngAAConfig', '$rootScope', guardStates])
  .run(['borderpost', 'bpVault', 'ngAAConfig', '$rootScope', start]);

// Apps get these two modules' services through ngAA. They are optional here, and their scripts may come after ours.
Object.defineProperty(module, 'requires', {
  get: () => [borderpost, ...['ngStorage', 'angular-jwt'].filter(isLoaded)],
});

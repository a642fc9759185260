// The services of AngularJS, its modules, ui-router and the kit that the runtime has a token for.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { isMemberAccess } from '../../syntax/variables.js';
import type { TokenImport } from '../read/moved-services.js';

/** For each file of `src/angular/built-ins`, its tokens by the names that they stand for. */
export const builtInTokens: Record<string, Record<string, string>> = {
  'anchor-scroll': { $anchorScroll: 'BP_ANCHOR_SCROLL' },
  browser: {
    $document: 'BP_DOCUMENT',
    $exceptionHandler: 'BP_EXCEPTION_HANDLER',
    $log: 'BP_LOG',
    $window: 'BP_WINDOW',
  },
  cache: { $cacheFactory: 'BP_CACHE_FACTORY' },
  cookies: { $cookies: 'BP_COOKIES' },
  'http/http': { $http: 'BP_HTTP' },
  'http/params': {
    $httpParamSerializer: 'BP_PARAM_SERIALIZER',
    $httpParamSerializerJQLike: 'BP_JQUERY_PARAM_SERIALIZER',
  },
  location: { $location: 'BP_LOCATION' },
  menu: { bpMenu: 'BP_MENU' },
  q: { $q: 'BP_Q' },
  'resource/resource': { $resource: 'BP_RESOURCE' },
  router: {
    $state: 'BP_STATE',
    $stateParams: 'BP_STATE_PARAMS',
    $stateRegistry: 'BP_STATE_REGISTRY',
    $transitions: 'BP_TRANSITIONS',
    $uiRouter: 'BP_ROUTER',
    $uiRouterGlobals: 'BP_ROUTER_GLOBALS',
    $urlRouter: 'BP_URL_ROUTER',
    $urlService: 'BP_URL_SERVICE',
    borderpost: 'BP_KIT',
    bpPermits: 'BP_PERMITS',
    bpSession: 'BP_SESSION',
  },
  sce: { $sce: 'BP_SCE' },
  timers: { $interval: 'BP_INTERVAL', $timeout: 'BP_TIMEOUT' },
};

const tokens = new Map(Object.values(builtInTokens).flatMap((ofFile) => Object.entries(ofFile)));

/** An app that registers one of these names has a service of its own under it. */
const isReplaced = ({ registrations }: App, injected: string): boolean =>
  registrations.some(({ name, kind }) => name === injected && /^(service|factory|provider|value|constant)$/.test(kind));

export function builtInServiceOf(app: App, injected: string): TokenImport | undefined {
  const name = tokens.get(injected);
  return name && !isReplaced(app, injected) ? { name, from: 'borderpost/angular' } : undefined;
}

/** The members that only AngularJS's own service has. */
const legacyMembers = new Map([
  ['$document', /^(scope|isolateScope|injector|controller|inheritedData)$/],
  ['$http', /^jsonp$/],
  ['$location', /^\$\$(?!(path|search|url|absUrl)$)/],
  ['$sce', /^parseAs/],
  ['$window', /^angular$/],
]);

/** Where the code needs more of a built-in service than its stand-in has, such as `$http.jsonp`. */
export function legacyUsesOfBuiltIns(
  app: Pick<App, 'serviceOf'>,
  code: readonly Node[],
): { node: Node; name: string }[] {
  const uses: { node: Node; name: string }[] = [];
  function visit(node: Node): void {
    if (node.type === 'ObjectProperty' && keyOf(node) === 'method' && node.value.type === 'StringLiteral') {
      // A request's config, or an action of a resource.
      if (node.value.value.toUpperCase() === 'JSONP') uses.push({ node, name: '$http.jsonp' });
    } else if (isMemberAccess(node)) {
      const key = keyOf(node) ?? '';
      for (const [service, members] of legacyMembers)
        if (members.test(key) && app.serviceOf(node.object) === service) uses.push({ node, name: `${service}.${key}` });
    }
  }
  for (const root of code) walk(root, visit);
  return uses;
}

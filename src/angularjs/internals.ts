// Every use of AngularJS and of ui-router's AngularJS layer that their documentation does not promise. The specs of
// directives, renewal, params and screens pin each one.
import type { StateObject, ViewConfig } from '@uirouter/core';
import type { IAugmentedJQuery, IHttpProvider, IHttpService, auto } from 'angular';

/** Lets a directive that transcludes its element share that element with `ng-if` or `ng-repeat`, as those two do. */
export const sharesTransclusion = { $$tlb: true } as const;

/** The state that declares a view. */
export const stateOfView = (view: ViewConfig['viewDecl']): StateObject => view.$context as StateObject;

/** The state whose view holds the element. `ui-sref` finds its base in the same way. */
export function stateAround(element: IAugmentedJQuery): StateObject | undefined {
  const config = (element.inheritedData('$uiView') as { $cfg?: ViewConfig } | undefined)?.$cfg;
  return config && stateOfView(config.viewDecl);
}

/** A view's config belongs to one transition, so the state's declaration stays as the app wrote it. */
export function replaceView(config: ViewConfig, keys: object | undefined): void {
  const { $name, $type, $context, $uiViewName, $uiViewContextAnchor } = config.viewDecl;
  config.viewDecl = { $name, $type, $context, $uiViewName, $uiViewContextAnchor, ...keys };
}

/** ui-router binds a component's resolves once, with `::`, in a template that it makes up. */
export function keepBindingsLive(view: ViewConfig, tokens: string[]): void {
  const config = view as ViewConfig & { getTemplate(...args: unknown[]): string };
  const { getTemplate } = config;
  config.getTemplate = (...args) =>
    getTemplate(...args).replace(/::(\$resolve\.([\w$]+))/g, (once, live: string, token: string) =>
      tokens.includes(token) ? live : once,
    );
}

/** A second `$http` on the same defaults and cache. There is no public way to skip the interceptors. */
export function httpWithoutInterceptors($httpProvider: IHttpProvider, $injector: auto.IInjectorService): IHttpService {
  const all = $httpProvider.interceptors.splice(0);
  try {
    const { $get } = $httpProvider as unknown as { $get: (...services: never[]) => IHttpService };
    return $injector.invoke($get, $httpProvider, { $cacheFactory: () => $injector.get('$cacheFactory').get('$http') });
  } finally {
    $httpProvider.interceptors.push(...all);
  }
}

/** The public `reflectComponentType` would bring Angular into this bundle. */
export const isComponentClass = (value: object): boolean => 'ɵcmp' in value;

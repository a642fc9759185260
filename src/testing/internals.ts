// Every use of AngularJS, ui-router and ocLazyLoad by the harness that their documentation does not promise. Two files
// are such a use as a whole: sandbox/address-bar.ts stands in for `$browser`'s URL, and app/work.ts watches its timers.
// The specs of the harness, of lazy code and with mocks pin each one.
import type { StateObject, ViewConfig } from '@uirouter/core';
import angular from 'angular';
import type { IPromise, IRootScopeService, auto } from 'angular';
import type { OcLazyLoad } from '../angularjs/oclazyload.js';

/** A module's lists of what it registers. They are the only record of what a lazy script did. */
export const QUEUES = ['_invokeQueue', '_configBlocks', '_runBlocks'] as const;
export type ModuleRecord = Record<(typeof QUEUES)[number], unknown[]> & { name: string; requires: unknown[] };

export const runBlocksOf = (module: object): unknown[] => (module as ModuleRecord)._runBlocks;

/** ui-router's first run block is what hands it an injector, and it can run again. */
export function pointRouterAt(injector: auto.IInjectorService | undefined): void {
  if (!injector?.has('$uiRouter')) return;
  for (const block of runBlocksOf(angular.module('ui.router.init'))) injector.invoke(block as () => void);
}

/** A digest that nothing asked for would hide a missing one in the app. */
export const wantsDigest = ($rootScope: IRootScopeService): boolean =>
  ($rootScope as unknown as { $$asyncQueue: unknown[] }).$$asyncQueue.length > 0;

/** The views go first, so that each is torn down as on any move, while the app's services still work. */
export function destroyFromBelow($rootScope: IRootScopeService): void {
  const root = $rootScope as IRootScopeService & { $$childHead: IRootScopeService | null };
  while (root.$$childHead) root.$$childHead.$destroy();
  root.$destroy();
}

/** The outlets of the page itself that a state's views aim at, as ui-router has worked them out. */
export const pageOutletsOf = (state: StateObject): string[] =>
  Object.values(state.views ?? {})
    .filter((view) => view.$uiViewContextAnchor === '')
    .map((view) => view.$uiViewName as string);

/** The view that fills a `ui-view` element. */
export const viewInOutlet = (outlet: Element): ViewConfig['viewDecl'] | undefined =>
  (angular.element(outlet).data('$uiView') as { $cfg?: ViewConfig } | undefined)?.$cfg?.viewDecl;

export interface LazyLoader extends OcLazyLoad {
  buildElement(type: string, path: string, params: object): IPromise<unknown>;
  _getFilesCache(): { put(path: string, loading: unknown): void; remove(path: string): void };
  _getModuleName(module: unknown): string | null;
}

/** Takes over where ocLazyLoad makes a file's element, which also has the job of keeping its cache. */
export function fetchFilesWith(
  loader: LazyLoader,
  fetchFile: (type: string, path: string, forReal: () => IPromise<unknown>) => IPromise<unknown>,
): void {
  const { buildElement } = loader;
  loader.buildElement = (type, path, params) => {
    const loading = fetchFile(type, path, () => buildElement(type, path, params));
    loader._getFilesCache().put(path, loading);
    loading.catch(() => loader._getFilesCache().remove(path));
    return loading;
  };
}

/** Tells of each module before ocLazyLoad registers it, and empties its run blocks. */
export function beforeLazyModule(loader: LazyLoader, listener: (name: string | null) => void): void {
  const { _loadDependencies: loadDependencies } = loader;
  loader._loadDependencies = (module, params) => {
    listener(loader._getModuleName(module));
    return loadDependencies.call(loader, module, params);
  };
}

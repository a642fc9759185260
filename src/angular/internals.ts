// Every use of `@angular/upgrade` and AngularJS that their documentation does not promise. The specs of the bridge and
// of screens pin each one.
import type { Injector } from '@angular/core';
import type { StateObject, ViewConfig } from '@uirouter/core';
import type { LegacyInjector, LegacyScope } from './legacy-types.js';

const MODULE_REF = '$$angularLazyModuleRef';
const MODULE_COUNT = '$$angularDowngradedModuleCount';

export const usesUpgradeModule = ($injector: LegacyInjector): boolean =>
  $injector.has(MODULE_REF) && !$injector.has(MODULE_COUNT);

/** Whether the app brings exactly one Angular of its own: under `UpgradeModule`, or as its one downgraded module. */
export const hasOneAngular = ($injector: LegacyInjector): boolean =>
  usesUpgradeModule($injector) || ($injector.has(MODULE_COUNT) && $injector.get(MODULE_COUNT) === 1);

/** Starts a downgraded module. The public way is to render one of its components, and a permit check has none. */
export function injectorOf($injector: LegacyInjector, downgradedModule = ''): Promise<Injector> {
  const { injector, promise } = $injector.get<{ injector?: Injector; promise: Promise<Injector> }>(
    MODULE_REF + downgradedModule,
  );
  return injector ? Promise.resolve(injector) : promise;
}

/** Runs `task` once at the end of each digest that reaches the scope. A watcher alone would run in every round. */
export function afterEachDigest(scope: LegacyScope, task: () => void): void {
  let queued = false;
  scope.$watch(() => {
    if (queued) return;
    queued = true;
    (scope as LegacyScope & { $$postDigest(task: () => void): void }).$$postDigest(() => {
      queued = false;
      task();
    });
  });
}

/** The state that declares a view. */
export const stateOfView = ({ viewDecl }: ViewConfig): StateObject => viewDecl.$context as StateObject;

/** What ui-router keeps on a `ui-view`, and looks for above each nested one. */
export const VIEW_DATA = '$uiView';

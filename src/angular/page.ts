import { EnvironmentInjector, InjectionToken, inject } from '@angular/core';
import type { Type } from '@angular/core';
import type { LegacyElement, LegacyScope } from './legacy-types.js';
import { PLUGIN } from './legacy.js';
import { mountInLegacy } from './screen-view.js';

/** What AngularJS code gets from `bpAngular.service('page')`. */
export interface Page {
  /** Shows the page in the element, on a child of the scope. Call it in a digest. */
  show(scope: unknown, element: ArrayLike<Element>): void;
}

/** For the Angular side to export, so that AngularJS can show this component as the page around its outlets. */
export function pageToken(component: Type<unknown>): InjectionToken<Page> {
  function factory(): Page {
    const injector = inject(EnvironmentInjector);
    const state = inject(PLUGIN).gate.router.stateRegistry.root();
    return {
      show(outer, element) {
        const scope = Object.assign((outer as LegacyScope).$new(), { $resolve: {} });
        mountInLegacy(injector, component, { state, view: {} })(scope, element as LegacyElement);
      },
    };
  }
  return new InjectionToken('page', { factory });
}

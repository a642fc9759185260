import { DestroyRef, ErrorHandler, InjectionToken, Injector, inject } from '@angular/core';
import type { LegacyScope } from '../legacy-types.js';
import { SCREEN_PLACE, injectLegacyIfAny } from '../legacy.js';
import { OwnRoot } from './own-scope.js';

type Report = (error: unknown) => void;

/** Takes the errors of converted code: `$exceptionHandler` while AngularJS runs, and otherwise `ErrorHandler`. */
export const REPORT_ERROR = new InjectionToken<Report>('REPORT_ERROR', {
  factory() {
    const [injector, app] = [inject(Injector), inject(DestroyRef)];
    // Asked for late, because an app's handler may inject what reports to it.
    const report: Report = (error) =>
      app.destroyed ? console.error(error) : injector.get(ErrorHandler).handleError(error);
    return injectLegacyIfAny()?.get<Report>('$exceptionHandler') ?? report;
  },
});

/** `$rootScope` while AngularJS runs, and otherwise the kit's own. */
export const ROOT_SCOPE = new InjectionToken<LegacyScope>('ROOT_SCOPE', {
  factory() {
    const legacy = injectLegacyIfAny()?.get<LegacyScope>('$rootScope');
    if (legacy) return legacy;
    const root = new OwnRoot(inject(REPORT_ERROR));
    inject(DestroyRef).onDestroy(() => root.$destroy());
    return root;
  },
});

/** Holds the scope of the nearest screen or part, or else the root. Read it late: a component may yet isolate itself. */
export const injectScopeHolder = (): { readonly scope: LegacyScope } =>
  inject(SCREEN_PLACE, { optional: true }) ?? { scope: inject(ROOT_SCOPE) };

/* eslint-disable @typescript-eslint/no-explicit-any -- A scope's names are untyped. */
import { ElementRef, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { SCOPE_DATA, controllerDataKey } from '../internals.js';
import { LEGACY_USE, SCREEN_PLACE, injectLegacyInjector } from '../legacy.js';
import { shareNames } from '../place/names.js';
import type { SharedNames } from '../place/names.js';
import { angularJs } from '../template/angularjs.js';
import type { LegacyNodes } from '../template/angularjs.js';

/** An AngularJS scope, with whatever names it has or inherits. */
export interface ScreenScope {
  [name: string]: any;
}

/** What AngularJS code finds of a screen on its scope: islands, child views, and whoever is given the scope. */
export interface ScopeSharing extends SharedNames {
  /** The name by which AngularJS directives inside the screen `require` it, as they did its component's controller. */
  requiredAs?: string;
}

const injectHost = (): LegacyNodes => angularJs().element(inject<ElementRef<Element>>(ElementRef).nativeElement);

/** Injects the AngularJS scope of the screen's view, for islands and for legacy code that takes one. It ends with the screen. */
export function injectScope(screen?: object, sharing: ScopeSharing = {}): ScreenScope {
  const { requiredAs } = sharing;
  const place = inject(SCREEN_PLACE, { optional: true });
  if (!place) throw misuse('inject the scope', 'the component is not inside a screen', "Use it in a state's 'screen'");
  injectLegacyInjector('inject the scope');
  inject(LEGACY_USE).any = true;
  const outer: ScreenScope = place.scope;
  shareNames(screen, sharing);
  const scope: ScreenScope = place.scope;
  if (scope !== outer) {
    // The screen repaints after the digests that reach its view's scope.
    scope['$digest'] = () => outer['$digest']();
    for (const key of SCOPE_DATA) injectHost().data(key, scope);
  }
  if (requiredAs) {
    const host = injectHost();
    const publish = (): unknown => host.data(controllerDataKey(requiredAs), screen);
    publish();
    // Again after `ui-view` has put its own controller there.
    place.scope.$evalAsync(publish);
  }
  return scope;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- A scope's names are untyped. */
import { ElementRef, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { SCOPE_DATA, controllerDataKey } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { LEGACY_USE, SCREEN_PLACE } from '../legacy.js';
import { angularJs } from '../template/angularjs.js';
import type { LegacyNodes } from '../template/angularjs.js';

/** An AngularJS scope, with whatever names it has or inherits. */
export interface ScreenScope {
  [name: string]: any;
}

/** What AngularJS code finds of a screen on its scope: islands, child views, and whoever is given the scope. */
export interface ScopeSharing {
  /** The names under which the scope holds the screen itself, as with `controllerAs`. */
  as?: string | readonly string[];
  /** Members of the screen that the scope has as names of its own. */
  share?: readonly string[];
  /** Gives the screen a scope that inherits nothing and that its `ui-view`'s attributes do not see, as a component has. */
  isolate?: boolean;
  /** The name by which AngularJS directives inside the screen `require` it, as they did its component's controller. */
  requiredAs?: string;
}

function shareMember(scope: ScreenScope, screen: Record<string, unknown>, name: string): void {
  const member = (Object.getPrototypeOf(screen) as Record<string, unknown>)[name];
  // AngularJS calls a function on the scope that it was found on, or on nothing.
  const bound = typeof member === 'function' ? member.bind(screen) : undefined;
  Object.defineProperty(scope, name, {
    configurable: true,
    enumerable: true,
    get: () => (bound && screen[name] === member ? bound : screen[name]),
    set(this: object, value: unknown) {
      if (this === scope) screen[name] = value;
      // A write from a scope further in hides the name there, as it would a plain property.
      else Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

function isolateIn(outer: ScreenScope): LegacyScope {
  // The screen repaints after the digests that reach its view's scope.
  return Object.assign(outer['$new'](true), { $digest: () => outer['$digest']() });
}

const injectHost = (): LegacyNodes => angularJs().element(inject<ElementRef<Element>>(ElementRef).nativeElement);

/** Injects the AngularJS scope of the screen's view, for `$watch`, `$on` and inherited names. It ends with the screen. */
export function injectScope(screen?: object, sharing: ScopeSharing = {}): ScreenScope {
  const { as = [], share = [], isolate, requiredAs } = sharing;
  const place = inject(SCREEN_PLACE, { optional: true });
  if (!place) throw misuse('inject the scope', 'the component is not inside a screen', "Use it in a state's 'screen'");
  inject(LEGACY_USE).any = true;
  // Islands and outlets are made later, and so get this scope too.
  if (isolate) {
    place.scope = isolateIn(place.scope);
    for (const key of SCOPE_DATA) injectHost().data(key, place.scope);
  }
  const scope: ScreenScope = place.scope;
  for (const alias of [as].flat()) scope[alias] = screen;
  for (const name of share) shareMember(scope, screen as Record<string, unknown>, name);
  if (requiredAs) {
    const host = injectHost();
    const publish = (): unknown => host.data(controllerDataKey(requiredAs), screen);
    publish();
    // Again after `ui-view` has put its own controller there.
    place.scope.$evalAsync(publish);
  }
  return scope;
}

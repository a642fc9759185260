/* eslint-disable @typescript-eslint/no-explicit-any -- The names are untyped, unless the class gives their type. */
import { inject } from '@angular/core';
import { LEGACY_USE, SCREEN_PLACE } from '../legacy.js';
import { injectScopeHolder } from './root-scope.js';

/** What those further in inherit from a class. */
export interface SharedNames {
  /** The names under which they find the class itself, as with `controllerAs`. */
  as?: string | readonly string[];
  /** Members that they find under their own names, or as in `'itemInput: item'` under another. */
  share?: readonly string[];
  /** The class inherits nothing and so passes nothing else on, as a component. Its `ui-view`'s attributes do not see it. */
  isolate?: boolean;
}

type Names = Record<string, unknown>;

function shareMember(scope: object, owner: Names, entry: string): void {
  const [name = entry, alias = name] = entry.split(': ');
  const member = (Object.getPrototypeOf(owner) as Names)[name];
  // AngularJS calls a function on the scope that it was found on, or on nothing.
  const bound = typeof member === 'function' ? member.bind(owner) : undefined;
  Object.defineProperty(scope, alias, {
    configurable: true,
    enumerable: true,
    get: () => (bound && owner[name] === member ? bound : owner[name]),
    set(this: object, value: unknown) {
      if (this === scope) owner[name] = value;
      // A write from a scope further in hides the name there, as it would a plain property.
      else Object.defineProperty(this, alias, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** A class asks twice if it hands its scope to a base class. */
const isolated = new WeakSet<object>();

/** Lets child states and parts, of either framework, inherit names from a class. Call it while the class is made. */
export function shareNames(owner: object | undefined, { as = [], share = [], isolate }: SharedNames): void {
  const place = inject(SCREEN_PLACE, { optional: true });
  // Islands and outlets are made later, and so get this scope too.
  if (isolate && place && !isolated.has(place)) {
    place.scope = place.scope.$new(true);
    isolated.add(place);
  }
  const { scope } = injectScopeHolder();
  for (const alias of [as].flat()) Reflect.set(scope, alias, owner);
  for (const name of share) shareMember(scope, owner as Names, name);
}

/**
 * The names that parent states and `BpRoot`'s data give. To assign one hides it here and further in, and leaves its
 * owner's alone. The arguments are those of `shareNames`, for a class that does both.
 */
export function injectInherited<T = any>(owner?: object, shared: SharedNames = {}): T {
  shareNames(owner, shared);
  inject(LEGACY_USE).any = true;
  return injectScopeHolder().scope as T;
}

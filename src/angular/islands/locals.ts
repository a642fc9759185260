import type { LegacyScope } from '../legacy-types.js';

export type Names = Record<string, unknown>;

/** A child scope that reads its names from `locals()`, and keeps what is assigned to them in `state`. */
export function scopeWithLocals(outer: LegacyScope, locals: () => Names | undefined, state: Names = {}): LegacyScope {
  const scope = outer.$new();
  for (const name of Object.keys(locals() ?? {})) {
    Object.defineProperty(scope, name, {
      configurable: true,
      get: () => (Object.hasOwn(state, name) ? state[name] : locals()?.[name]),
      set(this: object, value: unknown) {
        // A write from a scope further in hides the name there, as it would a plain property.
        const holder = this === scope ? state : this;
        Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
  return scope;
}

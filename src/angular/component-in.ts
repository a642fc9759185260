import { reflectComponentType } from '@angular/core';
import type { Type } from '@angular/core';

export const isComponent = (value: unknown): value is Type<unknown> =>
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

/** The component itself, or a module's default export, or else its only component. */
export function componentIn(given: unknown): Type<unknown> {
  const module = (given ?? {}) as Record<string, unknown>;
  const first = [given, module['default']].find(isComponent);
  const [only, ...others] = new Set(Object.values(module).filter(isComponent));
  if (first) return first;
  if (only && !others.length) return only;
  const count = only ? others.length + 1 : 0;
  throw new Error(`it gives ${count} components, where one is needed; make that one the default export`);
}

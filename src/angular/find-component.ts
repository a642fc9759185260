import { reflectComponentType } from '@angular/core';
import type { Type } from '@angular/core';

export const isComponent = (value: unknown): value is Type<unknown> =>
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

const isClass = (value: object): boolean => Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

/** From a component, a module with one, or a function such as `() => import('./cart.screen')`. */
export async function findComponent(screen: unknown): Promise<Type<unknown>> {
  const given: unknown =
    typeof screen === 'function' && !isComponent(screen) && !isClass(screen) ? await screen() : screen;
  const module = (given ?? {}) as Record<string, unknown>;
  const all = [...new Set(Object.values(module).filter(isComponent))];
  const found = [given, module['default'], all.length === 1 && all[0]].find(isComponent);
  if (found) return found;
  throw new Error(`it gives ${all.length} components, where one is needed; make that one the default export`);
}

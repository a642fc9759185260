/* eslint-disable @typescript-eslint/no-explicit-any -- It takes collections of any shape. */
import { isListLike } from './kinds.js';

/** Visits a list's items or an object's values, as `angular.forEach` does. `null` and `undefined` have none. */
export function forEach<T>(
  collection: T,
  visit: (this: any, value: any, key: any, collection: any) => unknown,
  context?: unknown,
): T {
  const all: any = collection;
  if (!all) return collection;
  if (isListLike(all)) Array.prototype.forEach.call(all, (item, index) => visit.call(context, item, index, all));
  else if (typeof all === 'object' && all.forEach && all.forEach !== forEach) all.forEach(visit, context, all);
  else for (const key in all) if (Object.hasOwn(all, key)) visit.call(context, all[key], key, all);
  return collection;
}

// How AngularJS's filters tell values apart.

export const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

export const hasOwnText = (value: object): boolean =>
  typeof value.toString === 'function' && value.toString !== Object.prototype.toString;

export function isListLike(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value) || typeof value === 'string') return true;
  const { length, item, jquery, window } = (value ?? {}) as Record<string, unknown>;
  if (typeof length !== 'number' || window === value) return false;
  return (length >= 0 && length - 1 in (value as object)) || typeof item === 'function' || !!jquery;
}

export function expectList(filter: string, value: unknown): asserts value is ArrayLike<unknown> {
  if (!isListLike(value)) throw new TypeError(`[${filter}:notarray] ${filter} needs a list, and got this ${typeof value}.`);
}

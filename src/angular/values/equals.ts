import { isDate, isObject, isRegExp, isScope, isWindow } from './kinds.js';

type Data = Record<string, unknown>;

/** `===`, but NaN is the same as itself. */
export const isSame = (first: unknown, second: unknown): boolean => first === second || Object.is(first, second);

const counts = (data: Data, key: string): boolean => key[0] !== '$' && typeof data[key] !== 'function';

function haveEqualData(first: Data, second: Data): boolean {
  for (const key in first) if (counts(first, key) && !equals(first[key], second[key])) return false;
  for (const key in second) {
    const wasCompared = key in first && counts(first, key);
    if (!wasCompared && counts(second, key) && second[key] !== undefined) return false;
  }
  return true;
}

function haveEqualItems(first: unknown[], second: unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (!equals(first[index], second[index])) return false;
  return true;
}

/** Compares by value, as `angular.equals` does. Functions and keys that start with `$` do not count. */
export function equals(first: unknown, second: unknown): boolean {
  if (isSame(first, second)) return true;
  if (!isObject(first) || !isObject(second)) return false;
  if (Array.isArray(first)) return Array.isArray(second) && haveEqualItems(first, second);
  if (isDate(first)) return isDate(second) && isSame(first.getTime(), second.getTime());
  if (isRegExp(first)) return isRegExp(second) && String(first) === String(second);
  if (Array.isArray(second) || isDate(second) || isRegExp(second)) return false;
  if (isScope(first) || isScope(second) || isWindow(first) || isWindow(second)) return false;
  return haveEqualData(first, second);
}

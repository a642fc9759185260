import { isListLike } from '../values/kinds.js';

export const hasOwnText = (value: object): boolean =>
  typeof value.toString === 'function' && value.toString !== Object.prototype.toString;

export function expectList(filter: string, value: unknown): asserts value is ArrayLike<unknown> {
  if (!isListLike(value))
    throw new TypeError(`[${filter}:notarray] ${filter} needs a list, and got this ${typeof value}.`);
}

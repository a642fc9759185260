/* eslint-disable @typescript-eslint/no-explicit-any -- Converted code uses the values untyped. */
// AngularJS's tests of a value's kind, where JavaScript has no single one that says the same.

/** True for arrays too, and false for `null` and functions. */
export const isObject = (value: unknown): value is any => typeof value === 'object' && value !== null;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// By their tags, since a value may come from another frame.
export const isDate = (value: unknown): value is Date => tagOf(value) === '[object Date]';
export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === '[object RegExp]';

export const isWindow = (value: any): boolean => !!value && value.window === value;
export const isScope = (value: any): boolean => !!value?.$evalAsync && !!value.$watch;

/** A DOM node, or jQuery's or jqLite's wrapper of some. */
export const isElement = (value: any): boolean =>
  !!value && !!(value.nodeName || (value.prop && value.attr && value.find));

export function isListLike(value: any): value is ArrayLike<any> {
  if (Array.isArray(value) || typeof value === 'string') return true;
  if (!isObject(value) || isWindow(value) || typeof value.length !== 'number') return false;
  return value.length - 1 in value || typeof value.item === 'function' || (isElement(value) && !value.nodeName);
}

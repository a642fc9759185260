/* eslint-disable @typescript-eslint/no-explicit-any -- As for `JSON.parse`. */
import { isScope, isWindow } from './kinds.js';

function replace(key: string, value: unknown): unknown {
  if (key.startsWith('$$')) return undefined;
  if (isWindow(value)) return '$WINDOW';
  if (value && value === globalThis.document) return '$DOCUMENT';
  return isScope(value) ? '$SCOPE' : value;
}

/** `JSON.stringify` without the keys that start with `$$`, as `angular.toJson` is. `true` indents by two. */
export const toJson = (value: unknown, indent?: boolean | number): string =>
  JSON.stringify(value, replace, typeof indent === 'number' ? indent : indent ? 2 : 0);

/** Parses a string, and gives anything else back. */
export const fromJson = (json: unknown): any => (typeof json === 'string' ? JSON.parse(json) : json);

// Angular's pipes of these names throw on anything but text or a list, where AngularJS's filters hand it back.
import { isListLike } from '../values/kinds.js';

/** AngularJS's `lowercase` filter. */
export const lowercase = (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : value);

/** AngularJS's `uppercase` filter. */
export const uppercase = (value: unknown): unknown => (typeof value === 'string' ? value.toUpperCase() : value);

/** AngularJS's `limitTo` filter. A negative limit counts back from `begin`, or from the end. */
export function limitTo(value: unknown, limit?: unknown, begin?: unknown): unknown {
  const count = Math.abs(Number(limit)) === Infinity ? Number(limit) : parseInt(limit as string, 10);
  const whole = typeof value === 'number' ? String(value) : value;
  if (Number.isNaN(count) || !isListLike(whole)) return value;
  const given = begin && !Number.isNaN(Number(begin)) ? parseInt(begin as string, 10) : 0;
  const start = given < 0 ? Math.max(0, whole.length + given) : given;
  const [from, to] = count >= 0 ? [start, start + count] : start === 0 ? [count] : [Math.max(0, start + count), start];
  return typeof whole === 'string' ? whole.slice(from, to) : Array.prototype.slice.call(whole, from, to);
}

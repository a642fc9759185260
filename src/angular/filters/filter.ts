import { equals } from '../values/equals.js';
import { isObject } from '../values/kinds.js';
import { expectList, hasOwnText } from './values.js';

type Comparator = (actual: unknown, expected: unknown) => unknown;

/** Where a pattern may be found: in the value itself, in any of its properties at any depth, or in either. */
type Reach = 'itself' | 'inside' | 'anywhere';

const contains: Comparator = (actual, expected) => {
  if (actual == null || expected === null) return actual === null && expected === null;
  if (isObject(expected) || (isObject(actual) && !hasOwnText(actual))) return false;
  // `+` asks an object for its `valueOf` first.
  const [text, part] = ['' + (actual as string), '' + (expected as string)];
  return text.toLowerCase().includes(part.toLowerCase());
};

/** Inherited ones too, as a model class may keep getters on its prototype. */
function keysOf(object: object): string[] {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

function matcherOf(compare: Comparator, anyKey: string) {
  function fitsProperty(actual: Record<string, unknown>, key: string, expected: unknown): boolean {
    if (expected === undefined || typeof expected === 'function') return true;
    return key === anyKey ? matches(actual, expected, 'inside') : matches(actual[key], expected, 'itself');
  }

  function matches(actual: unknown, expected: unknown, reach: Reach): boolean {
    const whole = reach === 'inside' ? 'anywhere' : reach;
    if (typeof expected === 'string' && expected.startsWith('!')) return !matches(actual, expected.slice(1), whole);
    if (Array.isArray(actual)) return actual.some((item) => matches(item, expected, whole));
    if (!isObject(actual)) return typeof actual !== 'function' && !!compare(actual, expected);
    if (reach !== 'itself') {
      const isInside = keysOf(actual).some((key) => key[0] !== '$' && matches(actual[key], expected, 'anywhere'));
      if (isInside || reach === 'inside') return isInside;
    }
    if (!isObject(expected)) return !!compare(actual, expected);
    return keysOf(expected).every((key) => fitsProperty(actual, key, expected[key]));
  }
  return matches;
}

/** AngularJS's `filter` filter: the items that a text, an object of texts or a function accepts. */
export function filterItems(items: unknown, pattern?: unknown, comparator?: unknown, wildcard?: unknown): unknown {
  if (items == null) return items;
  expectList('filter', items);
  if (pattern === undefined) return items;
  const anyKey = String(wildcard || '$');
  const compare = comparator === true ? equals : typeof comparator === 'function' ? comparator : contains;
  const matches = matcherOf(compare as Comparator, anyKey);
  function accepts(item: unknown): boolean {
    if (!isObject(pattern)) return matches(item, pattern, 'anywhere');
    return matches(item, anyKey in pattern && !isObject(item) ? pattern[anyKey] : pattern, 'itself');
  }
  return Array.prototype.filter.call(items, typeof pattern === 'function' ? (pattern as typeof accepts) : accepts);
}

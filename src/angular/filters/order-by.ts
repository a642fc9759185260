import { isBefore } from '../template/angularjs.js';
import { sortKeyOf } from './sort-keys.js';
import type { ParseExpression, SortKey } from './sort-keys.js';
import { isObject } from '../values/kinds.js';
import { expectList, hasOwnText } from './values.js';

/** What a comparator gets. `index` is the item's place before sorting. */
interface Sorted {
  value: unknown;
  type: string;
  index: number;
}

type Comparator = (first: Sorted, second: Sorted) => number;

const isComparable = (value: unknown): boolean => /^(number|string|boolean)$/.test(typeof value);

function sortedOf(key: unknown, index: number): Sorted {
  // Before 1.7, null was sorted as the word.
  if (key === null) return isBefore(7) ? { value: 'null', type: 'string', index } : { value: key, type: 'null', index };
  if (typeof key !== 'object') return { value: key, type: typeof key, index };
  const value: object = typeof key.valueOf === 'function' ? key.valueOf() : key;
  return { value: !isComparable(value) && hasOwnText(value) ? value.toString() : value, type: 'object', index };
}

/** Other types come before these, by their names. */
const lastTypes = ['null', 'undefined'];

const byDefault: Comparator = (first, second) => {
  const rankOf = ({ type, value, index }: Sorted): string => {
    if (first.type !== second.type) return lastTypes.includes(type) ? `~${type}` : type;
    return (type === 'string' ? (value as string).toLowerCase() : isObject(value) ? index : value) as string;
  };
  const [one, other] = [rankOf(first), rankOf(second)];
  return one === other ? 0 : one < other ? -1 : 1;
};

function criterionOf(given: unknown, parse?: ParseExpression): { keyOf: SortKey; direction: number } {
  if (typeof given === 'function') return { keyOf: given as SortKey, direction: 1 };
  const text = typeof given === 'string' ? given : '';
  const source = text.replace(/^[+-]/, '');
  return { keyOf: source ? sortKeyOf(source, parse) : (item) => item, direction: text.startsWith('-') ? -1 : 1 };
}

/** AngularJS's `orderBy` filter. Without `parse`, a key that is text must be a path, such as `-owner.name`. */
export function orderBy(
  items: unknown,
  by?: unknown,
  reverse?: unknown,
  comparator?: unknown,
  parse?: ParseExpression,
): unknown {
  if (items == null) return items;
  expectList('orderBy', items);
  const criteria = (!Array.isArray(by) ? [by] : by.length ? by : ['']).map((one) => criterionOf(one, parse));
  const compare = typeof comparator === 'function' ? (comparator as Comparator) : byDefault;
  const rowOf = (item: unknown, index: number) => ({
    item,
    keys: criteria.map(({ keyOf }) => sortedOf(keyOf(item), index)),
    place: sortedOf(index, index),
  });
  type Row = ReturnType<typeof rowOf>;
  function compareRows(first: Row, second: Row): number {
    for (const [index, { direction }] of criteria.entries()) {
      const order = compare(first.keys[index] as Sorted, second.keys[index] as Sorted);
      if (order) return order * direction;
    }
    return compare(first.place, second.place) || byDefault(first.place, second.place);
  }
  return (Array.prototype.map.call(items, rowOf) as Row[])
    .sort((first, second) => compareRows(first, second) * (reverse ? -1 : 1))
    .map(({ item }) => item);
}

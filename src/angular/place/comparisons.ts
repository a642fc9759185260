import { copy } from '../values/copy.js';
import { equals, isSame } from '../values/equals.js';
import { isListLike, isObject } from '../values/kinds.js';

/** How a watcher tells that its value has changed. */
export interface Comparison {
  /** What is left of the value to compare the next one with. */
  keep(value: unknown): unknown;
  matches(value: unknown, kept: unknown): boolean;
}

export const byIdentity: Comparison = { keep: (value) => value, matches: isSame };

export const byValue: Comparison = { keep: (value) => copy(value), matches: equals };

export const byEntries: Comparison = {
  keep: (value) => (!isObject(value) ? value : isListLike(value) ? Array.from(value) : { ...value }),
  matches(value, kept) {
    if (!isObject(value) || !isObject(kept)) return isSame(value, kept);
    if (isListLike(value)) {
      return Array.isArray(kept) && kept.length === value.length && kept.every((item, at) => isSame(item, value[at]));
    }
    const keys = Object.keys(value);
    const isKept = (key: string): boolean => Object.hasOwn(kept, key) && isSame(value[key], kept[key]);
    return !Array.isArray(kept) && keys.length === Object.keys(kept).length && keys.every(isKept);
  },
};

/* eslint-disable @typescript-eslint/no-explicit-any -- Templates use the items untyped. */
import { Pipe } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { hashKeyOf } from '../internals.js';

export interface Entry {
  key: any;
  value: any;
  /** What `ng-repeat` tracks: a list's item or its `$$hashKey`, or an object's key. */
  id: unknown;
}

function asList(collection: unknown): unknown[] | undefined {
  if (Array.isArray(collection)) return collection;
  if (typeof collection === 'string') return collection.split('');
  const { length, item } = (collection ?? {}) as { length?: unknown; item?: unknown };
  const isListLike = typeof length === 'number' && (length - 1 in (collection as object) || typeof item === 'function');
  return isListLike ? Array.from(collection as ArrayLike<unknown>) : undefined;
}

const ownEntries = (collection: unknown): [string, unknown][] =>
  Object.entries(collection ?? {}).filter(([key]) => !key.startsWith('$'));

/**
 * The items of a list, or the values of an object, for `@for`. With `'keyed'`, each object in a list gets a `$$hashKey`,
 * as under an `ng-repeat` with no `track by`.
 */
@Pipe({ name: 'bpItems', pure: false })
export class BpItems implements PipeTransform {
  transform(collection: unknown, mode?: 'keyed'): any[] {
    const list = asList(collection);
    if (mode) list?.forEach(hashKeyOf);
    return list ?? ownEntries(collection).map(([, value]) => value);
  }
}

/** The keys and values of an object or a list, in their own order, which `keyvalue` would sort. `'keyed'` is as for `bpItems`. */
@Pipe({ name: 'bpEntries', pure: false })
export class BpEntries implements PipeTransform {
  transform(collection: unknown, mode?: 'keyed'): Entry[] {
    const list = asList(collection);
    return list
      ? Array.from(list, (value, key) => ({ key, value, id: mode ? hashKeyOf(value) : value }))
      : ownEntries(collection).map(([key, value]) => ({ key, value, id: key }));
  }
}

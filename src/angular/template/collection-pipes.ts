/* eslint-disable @typescript-eslint/no-explicit-any -- Templates use the items untyped. */
import { Pipe } from '@angular/core';
import type { PipeTransform } from '@angular/core';

export interface Entry {
  key: any;
  value: any;
  /** What `ng-repeat` tracks: a list's item, or an object's key. */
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

/** The items of a list, or the values of an object, for `@for`. On an array it does nothing. */
@Pipe({ name: 'bpItems', pure: false })
export class BpItems implements PipeTransform {
  transform(collection: unknown): any[] {
    return asList(collection) ?? ownEntries(collection).map(([, value]) => value);
  }
}

/** The keys and values of an object or a list, in their own order, which `keyvalue` would sort. */
@Pipe({ name: 'bpEntries', pure: false })
export class BpEntries implements PipeTransform {
  transform(collection: unknown): Entry[] {
    const list = asList(collection);
    return list
      ? Array.from(list, (value, key) => ({ key, value, id: value }))
      : ownEntries(collection).map(([key, value]) => ({ key, value, id: key }));
  }
}

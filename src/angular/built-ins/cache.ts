/* eslint-disable @typescript-eslint/no-explicit-any -- A cache holds anything. */
import type { InjectionToken } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { builtIn } from './built-in.js';

export interface CacheInfo {
  id: string;
  size: number;
  capacity?: number;
}

export interface BpCache {
  get<T = any>(key: unknown): T;
  put<T>(key: unknown, value: T): T;
  remove(key: unknown): void;
  removeAll(): void;
  destroy(): void;
  info(): CacheInfo;
}

/** `$cacheFactory`. A cache with a `capacity` drops the entry that has gone unused for longest. */
export interface BpCacheFactory {
  (id: string, options?: { capacity?: number }): BpCache;
  get(id: string): BpCache;
  info(): Record<string, CacheInfo>;
}

function createCache(id: string, options: { capacity?: number } | undefined, forget: () => void): BpCache {
  // In the order of their last use.
  const entries = new Map<string, any>();
  function use<T>(key: string, value: T): T {
    entries.delete(key);
    entries.set(key, value);
    return value;
  }
  return {
    get: (key) => (entries.has(`${key}`) ? use(`${key}`, entries.get(`${key}`)) : undefined),
    put(key, value) {
      if (value === undefined) return value;
      use(`${key}`, value);
      if (entries.size > (options?.capacity || Infinity)) entries.delete(entries.keys().next().value as string);
      return value;
    },
    remove: (key) => void entries.delete(`${key}`),
    removeAll: () => entries.clear(),
    destroy: () => void (entries.clear(), forget()),
    info: () => ({ ...options, id, size: entries.size }),
  };
}

function createCacheFactory(): BpCacheFactory {
  const caches = new Map<string, BpCache>();
  function create(id: string, options?: { capacity?: number }): BpCache {
    if (caches.has(id)) throw misuse(`make the cache '${id}'`, 'there is one already', 'Take that with get()');
    const cache = createCache(id, options, () => caches.delete(id));
    caches.set(id, cache);
    return cache;
  }
  return Object.assign(create, {
    get: (id: string) => caches.get(id) as BpCache,
    info: () => Object.fromEntries([...caches].map(([id, cache]) => [id, cache.info()])),
  });
}

/** `$cacheFactory`. */
export const BP_CACHE_FACTORY: InjectionToken<BpCacheFactory> = /* @__PURE__ */ builtIn(
  '$cacheFactory',
  createCacheFactory,
);

/* eslint-disable @typescript-eslint/no-explicit-any -- What an app stores is untyped. */
// angular-local-storage's service, with its keys, values and events.
import { DestroyRef, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { builtIn } from '../built-ins/built-in.js';
import { BpRoot } from '../place/root.js';
import { toJson } from '../values/json.js';
import { createStorageCookies, parsedOrText } from './storage-cookies.js';
import type { CookieDefaults, StorageCookies } from './storage-cookies.js';
import { keysIn, webStorageOf } from './web-storage.js';
import type { StorageType } from './web-storage.js';

/** `localStorageServiceProvider`. */
export class StorageServiceSettings {
  prefix = 'ls';
  storageType = 'localStorage';
  defaultToCookie = true;
  cookie: CookieDefaults = { expiry: 30, path: '/' };
  notify: { setItem?: boolean; removeItem?: boolean } = { setItem: true };

  setPrefix = (prefix: string): this => Object.assign(this, { prefix });
  setStorageType = (storageType: string): this => Object.assign(this, { storageType });
  setDefaultToCookie = (defaultToCookie: boolean): this => Object.assign(this, { defaultToCookie });
  setNotify = (setItem?: boolean, removeItem?: boolean): this =>
    Object.assign(this, { notify: { setItem, removeItem } });
  setStorageCookie = (expiry: number, path: string, secure?: boolean): this =>
    Object.assign(this, { cookie: { ...this.cookie, expiry, path, secure } });
  setStorageCookieDomain = (domain: string): this => Object.assign(this, { cookie: { ...this.cookie, domain } });
}

export interface StorageService {
  isSupported: boolean;
  cookie: StorageCookies;
  set(key: any, value: any, type?: string): boolean;
  add: StorageService['set'];
  get(key: any, type?: string): any;
  /** The last may be a type of storage. */
  remove(...keys: any[]): void;
  keys(type?: string): string[];
  length(type?: string): number;
  clearAll(pattern?: RegExp | string | null, type?: string): boolean;
  deriveKey(key: string): string;
  underiveKey(key: string): string;
  setPrefix(prefix: string): void;
  getStorageType(): string;
  setStorageType(type: string): boolean;
  /** Only AngularJS's own has it, since it takes a scope. */
  bind?: any;
}

function createStorageService(settings: StorageServiceSettings): StorageService {
  const { events, changes } = inject(BpRoot);
  const { notify } = settings;
  let prefix = settings.prefix.replace(/[^.]$/, '$&.');
  let { storageType } = settings;
  const cookie = createStorageCookies(settings.cookie, () => prefix);
  const storageOf = (type = storageType): Storage | undefined => webStorageOf(type as StorageType);
  const usesCookies = (type?: string): boolean =>
    storageType === 'cookie' || (!storageOf(type) && settings.defaultToCookie);
  const announce = (name: string, details: unknown): unknown =>
    events.broadcast(`LocalStorageModule.notification.${name}`, details);
  const keys = (type?: string): string[] => keysIn(storageOf(type), prefix);

  function set(key: string, value: unknown, type?: string): boolean {
    const newvalue = value === undefined ? null : toJson(value);
    try {
      if (usesCookies(type)) cookie.set(key, newvalue);
      else storageOf(type)?.setItem(prefix + key, String(newvalue));
    } catch (error) {
      announce('error', (error as Error).message);
      return cookie.set(key, newvalue);
    }
    if (notify.setItem) announce('setitem', { key, newvalue, storageType: settings.storageType });
    return true;
  }

  function get(key: string, type?: string): unknown {
    if (usesCookies(type)) return cookie.get(key);
    const text = storageOf(type)?.getItem(prefix + key);
    return text ? parsedOrText(text) : null;
  }

  function remove(...given: string[]): void {
    const type = /^(local|session)Storage$/.test(given.at(-1) ?? '') ? given.pop() : undefined;
    for (const key of given) {
      if (usesCookies(type)) cookie.remove(key);
      else storageOf(type)?.removeItem(prefix + key);
      if (notify.removeItem) announce('removeitem', { key, storageType: settings.storageType });
    }
  }

  function clearAll(pattern?: RegExp | string | null, type = storageType): boolean {
    if (usesCookies(type)) cookie.clearAll();
    else for (const key of keys(type)) if (new RegExp(pattern ?? '').test(key)) remove(key, type);
    return true;
  }

  function followOtherTab({ key, newValue: newvalue }: StorageEvent): void {
    if (!notify.setItem || !key?.startsWith(prefix)) return;
    changes.apply(() => announce('changed', { key: key.slice(prefix.length), newvalue, storageType }));
  }
  addEventListener('storage', followOtherTab);
  inject(DestroyRef).onDestroy(() => removeEventListener('storage', followOtherTab));

  return {
    isSupported: !!storageOf(),
    cookie,
    set,
    add: set,
    get,
    remove,
    keys,
    clearAll,
    length: (type) => keys(type).length,
    deriveKey: (key) => prefix + key,
    underiveKey: (key) => (key.startsWith(prefix) ? key.slice(prefix.length) : key),
    setPrefix: (given) => void (prefix = given),
    getStorageType: () => storageType,
    setStorageType: (type) => !!storageOf((storageType = type)),
  };
}

/** `localStorageService`. */
export const BP_STORAGE_SERVICE: InjectionToken<StorageService> = /* @__PURE__ */ builtIn(
  'localStorageService',
  createStorageService,
  () => new StorageServiceSettings(),
);

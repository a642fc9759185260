/* eslint-disable @typescript-eslint/no-explicit-any -- What an app stores is untyped. */
// ngStorage's two services, with its keys and values.
import { DestroyRef, NgZone, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { builtIn } from '../built-ins/built-in.js';
import { BpRoot } from '../place/root.js';
import { copy } from '../values/copy.js';
import { equals } from '../values/equals.js';
import { toJson } from '../values/json.js';
import { keysIn, webStorageOf } from './web-storage.js';
import type { StorageType } from './web-storage.js';

/** Its properties are stored. `$default`, `$reset`, `$sync`, `$apply` and `$supported` are its methods. */
export type StoredObject = any;

/** `$localStorageProvider` and `$sessionStorageProvider`. */
export class StoredObjectSettings {
  /** @internal */
  readonly given = {
    prefix: 'ngStorage-',
    write: (value: any): string => toJson(value) as string,
    read: (text: string): any => JSON.parse(text),
  };

  setKeyPrefix = (prefix: string): void => void (this.given.prefix = prefix);
  setSerializer = (write: (value: any) => string): void => void (this.given.write = write);
  setDeserializer = (read: (text: string) => any): void => void (this.given.read = read);
}

const saveDelay = 100;

function createStoredObject(type: StorageType, { given: { prefix, read, write } }: StoredObjectSettings): StoredObject {
  const [storage, { changes }, zone] = [webStorageOf(type), inject(BpRoot), inject(NgZone)];
  const itemsOf = (all: object): [string, unknown][] =>
    Object.entries(all).filter(([key, value]) => !key.startsWith('$') && value !== undefined);
  let saved: object = {};
  let timer: ReturnType<typeof setTimeout> | undefined;

  const stored: StoredObject = {
    $default(items: object = {}) {
      for (const [key, value] of Object.entries(items)) if (stored[key] === undefined) stored[key] = copy(value);
      stored.$sync();
      return stored;
    },
    $reset(items?: object) {
      for (const key of Object.keys(stored).filter((one) => !one.startsWith('$'))) {
        delete stored[key];
        storage?.removeItem(prefix + key);
      }
      // A default that equals what was removed still has to be written.
      saved = {};
      return stored.$default(items);
    },
    $sync() {
      for (const key of keysIn(storage, prefix)) stored[key] = read(storage?.getItem(prefix + key) as string);
    },
    $apply() {
      clearTimeout(timer);
      timer = undefined;
      if (equals(stored, saved)) return;
      for (const [key] of itemsOf(saved)) if (stored[key] === undefined) storage?.removeItem(prefix + key);
      for (const [key, value] of itemsOf(stored)) storage?.setItem(prefix + key, write(value));
      saved = copy(stored);
    },
    $supported: () => !!storage,
  };

  function followOtherTab({ key, newValue, storageArea }: StorageEvent): void {
    if (storageArea !== storage || !key?.startsWith(prefix) || document.hasFocus()) return;
    if (newValue) stored[key.slice(prefix.length)] = read(newValue);
    else delete stored[key.slice(prefix.length)];
    saved = copy(stored);
    changes.apply();
  }

  stored.$sync();
  saved = copy(stored);
  changes.watch(() => void (timer ??= zone.runOutsideAngular(() => setTimeout(stored.$apply, saveDelay))));
  const listening = new AbortController();
  addEventListener('storage', followOtherTab, { signal: listening.signal });
  addEventListener('pagehide', stored.$apply, { signal: listening.signal });
  inject(DestroyRef).onDestroy(() => (listening.abort(), stored.$apply()));
  return stored;
}

const storedObjectIn = (type: StorageType): InjectionToken<StoredObject> =>
  builtIn(
    `$${type}`,
    (settings: StoredObjectSettings) => createStoredObject(type, settings),
    () => new StoredObjectSettings(),
  );

/** `$localStorage`. */
export const BP_LOCAL_STORAGE: InjectionToken<StoredObject> = /* @__PURE__ */ storedObjectIn('localStorage');
/** `$sessionStorage`. */
export const BP_SESSION_STORAGE: InjectionToken<StoredObject> = /* @__PURE__ */ storedObjectIn('sessionStorage');

import { openSlot } from '../../session/storage.js';
import type { StorageKind } from '../../session/types.js';

/** ngStorage's object, whose properties are the stored values. */
export interface KeyStore {
  [key: string]: unknown;
  /** Writes at once what ngStorage would write a moment later. */
  $apply?(): void;
}

const PREFIX = 'ngStorage-';

/** For an app that no longer loads ngStorage: the same keys and format, read and written at once. */
export function openKeyStore(kind: StorageKind): KeyStore {
  // A value keeps its identity while its text is unchanged, and outlives a storage that is blocked or full.
  const seen = new Map<string, { raw: string | null; value: unknown }>();

  function read(key: string): unknown {
    const slot = openSlot(kind, PREFIX + key);
    const raw = slot.raw();
    if (seen.get(key)?.raw !== raw) seen.set(key, { raw, value: slot.read() ?? undefined });
    return seen.get(key)?.value;
  }

  function write(key: string, value?: unknown): true {
    const slot = openSlot(kind, PREFIX + key);
    slot.write(value);
    seen.set(key, { raw: slot.raw(), value });
    return true;
  }

  const methods: KeyStore = {
    $default(values: object = {}) {
      for (const [key, value] of Object.entries(values)) if (read(key) === undefined) write(key, value);
      return store;
    },
    $reset(values?: object) {
      for (const key of [...seen.keys()]) write(key);
      return (methods['$default'] as (values?: object) => KeyStore)(values);
    },
  };
  const store: KeyStore = new Proxy(methods, {
    get: (_, key) => (typeof key === 'string' && key[0] !== '$' ? read(key) : methods[key as string]),
    set: (_, key: string, value) => write(key, value),
    deleteProperty: (_, key: string) => write(key),
  });
  return store;
}

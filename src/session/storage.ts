import type { StorageKind } from './types.js';

/** One JSON value in web storage. Blocked, full or damaged storage reads as empty, and never throws. */
export interface Slot {
  raw(): string | null;
  read(): unknown;
  write(value: unknown): void;
}

export function openSlot(kind: StorageKind, key: string): Slot {
  function attempt<T>(action: (storage: Storage) => T): T | null {
    try {
      return kind === 'memory' ? null : action(window[`${kind}Storage`]);
    } catch {
      return null;
    }
  }
  const raw = (): string | null => attempt((storage) => storage.getItem(key));
  return {
    raw,
    read: () => attempt((): unknown => JSON.parse(raw() as string)),
    write(value) {
      // If the new value does not fit, the old one must not come back after a reload.
      const written = value !== undefined && attempt((storage) => (storage.setItem(key, JSON.stringify(value)), true));
      if (!written) attempt((storage) => storage.removeItem(key));
    },
  };
}

export type StorageType = 'localStorage' | 'sessionStorage';

/** Nothing where the browser refuses it. */
export function webStorageOf(type: StorageType): Storage | undefined {
  try {
    return window[type];
  } catch {
    return undefined;
  }
}

/** The keys that start with the prefix, without it. */
export const keysIn = (storage: Storage | undefined, prefix: string): string[] =>
  Object.keys(storage ?? {}).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));

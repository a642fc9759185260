import type { Swap } from './globals.js';

/** Like the real one, it also takes items as properties. */
function memoryStorage(start: Record<string, string> = {}): Storage {
  const items = new Map(Object.entries(start));
  const methods = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
  };
  return new Proxy(Object.create(methods) as Storage, {
    get: (target, key) => (key in target ? Reflect.get(target, key) : items.get(key as string)),
    set: (target, key, value) =>
      key in target ? Reflect.set(target, key, value) : (methods.setItem(key, value), true),
    has: (target, key) => key in target || items.has(key as string),
    deleteProperty: (target, key) => (items.delete(key as string), Reflect.deleteProperty(target, key)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_target, key) =>
      items.has(key as string)
        ? { value: items.get(key as string), writable: true, enumerable: true, configurable: true }
        : undefined,
  });
}

/** Keeps writes to itself. Cookies that a server has set stay readable, since a request may need one as a header. */
function memoryCookies(): PropertyDescriptor {
  const written = new Map<string, string | undefined>();
  const nameOf = (pair: string): string => pair.replace(/=.*/s, '').trim();
  return {
    get() {
      const real = (Reflect.get(Document.prototype, 'cookie', document) as string).split('; ');
      return [...real.filter((pair) => !written.has(nameOf(pair))), ...written.values()].filter(Boolean).join('; ');
    },
    set(text: string) {
      const pair = text.replace(/;.*/s, '').trim();
      const expires = Date.parse(/;\s*expires=([^;]*)/i.exec(text)?.[1] ?? '');
      const isRemoval = expires <= Date.now() || /;\s*max-age=(0|-)/i.test(text);
      written.set(nameOf(pair), isRemoval ? undefined : pair);
    },
  };
}

export function storageSwaps(start: Partial<Record<'local' | 'session', Record<string, string>>> = {}): Swap[] {
  const [local, session] = [memoryStorage(start.local), memoryStorage(start.session)];
  return [
    [window, 'localStorage', { get: () => local }],
    [window, 'sessionStorage', { get: () => session }],
    [document, 'cookie', memoryCookies()],
  ];
}

/* eslint-disable @typescript-eslint/no-explicit-any -- What an app stores is untyped. */
import { toJson } from '../values/json.js';

export interface CookieDefaults {
  /** In days. With 0 a cookie ends with the browser's session. */
  expiry: number;
  path: string;
  secure?: boolean;
  domain?: string;
}

/** `localStorageService.cookie`. */
export interface StorageCookies {
  isSupported: boolean;
  set(key: string, value: any, days?: number, secure?: boolean): boolean;
  add: StorageCookies['set'];
  get(key: string): any;
  remove(key: string): void;
  clearAll(): void;
}

const day = 24 * 60 * 60 * 1000;

export function parsedOrText(text: string): any {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function createStorageCookies(defaults: CookieDefaults, prefixOf: () => string): StorageCookies {
  const entries = (): [string, string][] =>
    document.cookie
      .split('; ')
      .filter((one) => one.startsWith(prefixOf()))
      .map((one) => [one.slice(prefixOf().length, one.indexOf('=')), one.slice(one.indexOf('=') + 1)]);

  function set(key: string, value: unknown, given?: number, secure = defaults.secure): boolean {
    if (value === undefined || !navigator.cookieEnabled) return false;
    const days = value === null ? -1 : given || defaults.expiry;
    const text = value === null ? '' : typeof value === 'object' ? toJson(value) : value;
    const parts = [
      `${prefixOf()}${key}=${encodeURIComponent(text as string)}`,
      days && `expires=${new Date(Date.now() + days * day).toUTCString()}`,
      `path=${defaults.path}`,
      defaults.domain && `domain=${defaults.domain}`,
      secure && 'secure',
    ];
    document.cookie = parts.filter(Boolean).join('; ');
    return true;
  }

  function get(key: string): unknown {
    const encoded = new Map(entries()).get(key);
    if (encoded === undefined) return null;
    const text = decodeURIComponent(encoded);
    const value: unknown = parsedOrText(text);
    return typeof value === 'number' ? text : value;
  }

  const remove = (key: string): void => void set(key, null);
  const clearAll = (): void => entries().forEach(([key]) => remove(key));
  return { isSupported: navigator.cookieEnabled, set, add: set, get, remove, clearAll };
}

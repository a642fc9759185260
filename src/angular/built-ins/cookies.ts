/* eslint-disable @typescript-eslint/no-explicit-any -- As for `JSON.parse`. */
import { inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { toJson } from '../values/json.js';
import { decoded } from './url-text.js';
import { BP_LOG } from './browser.js';
import { builtIn } from './built-in.js';

export interface CookieOptions {
  /** That of the page's `<base>`, unless it is given. */
  path?: string;
  domain?: string;
  expires?: Date | string;
  secure?: boolean;
  samesite?: string;
}

/** `$cookies`. */
export interface BpCookies {
  get(name: string): string | undefined;
  getObject<T = any>(name: string): T;
  getAll(): Record<string, string>;
  put(name: string, value: unknown, options?: CookieOptions): void;
  putObject(name: string, value: unknown, options?: CookieOptions): void;
  remove(name: string, options?: CookieOptions): void;
}

/** `$cookiesProvider`. */
export interface CookieSettings {
  defaults: CookieOptions;
}

const longestCookie = 4096;

/** Of two with one name, the browser lists the one with the longer path first, and that one counts. */
export function readCookies(): Map<string, string> {
  const cookies = new Map<string, string>();
  try {
    for (const [, name = '', value = ''] of document.cookie.matchAll(/(?:^|; )([^=;]+)=([^;]*)/g))
      if (!cookies.has(decoded(name))) cookies.set(decoded(name), decoded(value));
  } catch {
    // A sandboxed frame has none.
  }
  return cookies;
}

const basePath = (): string | undefined =>
  document
    .querySelector('base')
    ?.getAttribute('href')
    ?.replace(/^(https?:)?\/\/[^/]*/, '');

function cookieText(name: string, value: unknown, options: CookieOptions): string {
  const { path = basePath(), domain, secure, samesite } = options;
  const end = value === undefined ? new Date(0) : options.expires;
  const attributes = { path, domain, expires: end && new Date(end).toUTCString(), samesite };
  return [
    `${encodeURIComponent(name)}=${encodeURIComponent(value === undefined ? '' : String(value))}`,
    ...Object.entries(attributes).flatMap(([key, given]) => (given ? `${key}=${given}` : [])),
    ...(secure ? ['secure'] : []),
  ].join(';');
}

function injectCookies({ defaults }: CookieSettings): BpCookies {
  const log = inject(BP_LOG);
  const get: BpCookies['get'] = (name) => readCookies().get(name);
  const put: BpCookies['put'] = (name, value, options) => {
    const text = cookieText(name, value, { ...defaults, ...options });
    if (text.length >= longestCookie)
      log.warn(`The cookie '${name}' is longer than ${longestCookie} bytes, and may be lost.`);
    document.cookie = text;
  };
  return {
    get,
    put,
    getObject: (name) => get(name) && JSON.parse(get(name) as string),
    getAll: () => Object.fromEntries(readCookies()),
    putObject: (name, value, options) => put(name, toJson(value), options),
    remove: (name, options) => put(name, undefined, options),
  };
}

/** `$cookies`. */
export const BP_COOKIES: InjectionToken<BpCookies> = /* @__PURE__ */ builtIn('$cookies', injectCookies, () => ({
  defaults: {},
}));

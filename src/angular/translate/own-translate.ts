/* eslint-disable @typescript-eslint/no-explicit-any -- Converted code uses these untyped. */
import { Injector, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import type { BpPromise } from '../built-ins/promise-types.js';
import { BP_Q } from '../built-ins/q.js';
import { Interpolation } from './interpolation.js';
import { Languages } from './languages.js';
import { serviceNamed } from './named-services.js';
import type { SanitizeStrategy } from './sanitizing.js';
import { TranslateSettings } from './settings.js';

/** `$translate`. A list of keys gives an object. */
export interface Translate {
  (key: any, values?: any, interpolation?: any, otherwise?: any, language?: any, strategy?: any): BpPromise;
  instant(key: any, values?: any, interpolation?: any, language?: any, strategy?: any): any;
  /** Gives the current language, or else a promise of the switch. */
  use(language?: any): any;
  refresh(language?: string): BpPromise;
  proposedLanguage(): any;
  preferredLanguage(language?: string): any;
  fallbackLanguage(languages?: string | string[]): any;
  getAvailableLanguageKeys(): any;
  getTranslationTable(language?: string): any;
  negotiateLocale(language: string): any;
  resolveClientLocale(): string;
  storage(): any;
  storageKey(): string;
  isReady(): boolean;
  onReady(listener?: () => unknown): BpPromise;
}

interface Request {
  values: unknown;
  interpolation?: string;
  language?: string;
  strategy?: SanitizeStrategy;
}

/** Gives the translation from the first language that has the key. */
function injectSearch(): (key: string, request: Request) => string | undefined {
  const [injector, languages, plain] = [inject(Injector), inject(Languages), inject(Interpolation)];
  const { given } = inject(TranslateSettings);

  function fill(text: string, language: string, { values, interpolation, strategy }: Request): string {
    if (!interpolation) return plain.fill(text, values, strategy);
    const interpolator = given.interpolators
      .map((one) => serviceNamed(one, injector))
      .find((one) => one.getInterpolationIdentifier() === interpolation);
    if (!interpolator) throw misuse(`interpolate as '${interpolation}'`, 'it is not known', 'Use addInterpolation()');
    interpolator.setLocale(language);
    return interpolator.interpolate(text, values);
  }

  return function search(key, request): string | undefined {
    for (const language of [request.language ?? languages.current ?? [], languages.fallbacks].flat()) {
      const table = languages.tableOf(language);
      const text = table && Object.hasOwn(table, key) ? table[key] : undefined;
      if (text == null) continue;
      const link = /^@:(.*)/s.exec(text)?.[1];
      return link === undefined ? fill(text, language, request) : (search(link, { ...request, language }) ?? link);
    }
    return undefined;
  };
}

/** `$translate` for an app without AngularJS. */
export function createTranslate(): Translate {
  const [injector, q, settings] = [inject(Injector), inject(BP_Q), inject(TranslateSettings)];
  const [languages, plain, search] = [inject(Languages), inject(Interpolation), injectSearch()];
  const { given } = settings;

  const marked = (key: string): string =>
    [given.indicators.left, key, given.indicators.right].filter(Boolean).join(' ');
  const handled = (key: string, { values, strategy }: Request, otherwise?: string): unknown =>
    given.onMissing && !languages.proposed
      ? serviceNamed(given.onMissing, injector)(key, languages.current, values, otherwise, strategy)
      : undefined;

  function instant(keys: any, ...rest: any[]): any {
    if (Array.isArray(keys)) return Object.fromEntries(keys.map((key) => [key, instant(key, ...rest)]));
    const key = keys == null ? '' : String(keys).trim();
    if (!key) return keys;
    const [values, interpolation, language, strategy] = rest;
    const request = { values, interpolation, language: language || undefined, strategy };
    if (language && !languages.tableOf(language)) languages.ensure(language).catch(() => undefined);
    const found = search(key, request);
    if (found !== undefined) return found;
    return marked(key) === key ? handled(key, request) || plain.fill(key, values, strategy) : marked(key);
  }

  function translate(keys: any, ...rest: any[]): BpPromise {
    if (Array.isArray(keys))
      return q.all(Object.fromEntries(keys.map((key) => [key, translate(key, ...rest).catch((text) => text)])));
    const key = String(keys ?? '').trim();
    const [values, interpolation, otherwise, language, strategy] = rest;
    const request = { values, interpolation, language: language || undefined, strategy };
    if (language) languages.ensure(language).catch(() => undefined);
    return languages
      .loaded([language || (languages.current ?? languages.proposed), ...languages.fallbacks])
      .then(() => {
        const missing = (): unknown => handled(key, request, otherwise) || otherwise || q.reject(marked(key));
        return search(key, request) ?? missing();
      });
  }

  languages.start();
  return Object.assign(translate, {
    instant,
    use: (language?: string) => (language ? languages.use(language) : languages.current),
    refresh: (language?: string) => languages.refresh(language),
    proposedLanguage: () => languages.proposed,
    preferredLanguage: (language?: string) => (given.preferred = language ?? given.preferred),
    fallbackLanguage: (all?: string | string[]) => (all && languages.useFallbacks(all), given.fallbacks),
    getAvailableLanguageKeys: () => (given.available.length ? given.available : null),
    getTranslationTable(language = languages.current) {
      const table = languages.tableOf(language);
      return table ? { ...table } : null;
    },
    negotiateLocale: (language: string) => settings.negotiate(language),
    resolveClientLocale: () => navigator.language.replaceAll('-', '_'),
    storage: () => languages.storage,
    storageKey: () => languages.storageKey,
    isReady: () => languages.isReady,
    onReady: (listener?: () => unknown) => languages.onReady.then(listener),
  });
}

/* eslint-disable @typescript-eslint/no-explicit-any -- A loader's options are its own business. */
import type { ProviderToken } from '@angular/core';
import type { SanitizeStrategy } from './sanitizing.js';
import { flattened } from './tables.js';
import type { NestedTable, Table } from './tables.js';

export type Loader = (options: any) => PromiseLike<NestedTable | NestedTable[]>;

export interface LanguageStorage {
  get(key: string): any;
  put(key: string, language: string): unknown;
}

export interface Interpolator {
  getInterpolationIdentifier(): string;
  setLocale(language: string): unknown;
  interpolate(text: string, values: unknown): string;
}

/** The name of one of angular-translate's own services, or the token of one of the app's. */
export type Named<Service> = string | ProviderToken<Service>;

export const COOKIE_STORAGE = '$translateCookieStorage';
export const LOCAL_STORAGE = '$translateLocalStorage';

/** `$translateProvider`. */
export class TranslateSettings {
  /** @internal */
  readonly given = {
    tables: new Map<string, Table>(),
    preferred: undefined as string | undefined,
    fallbacks: undefined as string | string[] | undefined,
    available: [] as string[],
    aliases: {} as Record<string, string>,
    strategy: null as SanitizeStrategy,
    loader: undefined as Named<Loader> | undefined,
    loaderOptions: {} as object,
    storage: undefined as Named<LanguageStorage> | undefined,
    storageKey: 'NG_TRANSLATE_LANG_KEY',
    storagePrefix: '',
    onMissing: undefined as Named<(...facts: any[]) => any> | undefined,
    interpolators: [] as Named<Interpolator>[],
    indicators: { left: '', right: '' },
    reloads: false,
  };

  translations(language: string, table: NestedTable): this {
    this.given.tables.set(language, { ...this.given.tables.get(language), ...flattened(table) });
    return this;
  }

  preferredLanguage = (preferred: string): this => this.set({ preferred });
  use = this.preferredLanguage;
  fallbackLanguage = (fallbacks: string | string[]): this => this.set({ fallbacks });
  registerAvailableLanguageKeys = (available: string[], aliases: Record<string, string> = {}): this =>
    this.set({ available, aliases });
  determinePreferredLanguage = (find = (): string => navigator.language.replaceAll('-', '_')): this =>
    this.set({ preferred: this.negotiate(find()) ?? find() });

  useSanitizeValueStrategy = (strategy: SanitizeStrategy): this => this.set({ strategy });
  addInterpolation = (one: Named<Interpolator>): this =>
    this.set({ interpolators: [...this.given.interpolators, one] });

  useLoader = (loader: Named<Loader>, loaderOptions: object = {}): this => this.set({ loader, loaderOptions });
  useStaticFilesLoader = (options: object): this => this.useLoader('$translateStaticFilesLoader', options);
  useUrlLoader = (url: string, options?: object): this => this.useLoader('$translateUrlLoader', { url, ...options });
  forceAsyncReload = (reloads: boolean): this => this.set({ reloads });

  useStorage = (storage: Named<LanguageStorage>): this => this.set({ storage });
  useCookieStorage = (): this => this.useStorage(COOKIE_STORAGE);
  useLocalStorage = (): this => this.useStorage(LOCAL_STORAGE);
  storageKey = (storageKey: string): this => this.set({ storageKey });
  storagePrefix = (storagePrefix: string): this => this.set({ storagePrefix });

  useMissingTranslationHandler = (onMissing: Named<(...facts: any[]) => any>): this => this.set({ onMissing });
  useMissingTranslationHandlerLog = (): this => this.set({ onMissing: '$translateMissingTranslationHandlerLog' });
  translationNotFoundIndicator = (both: string): this => this.set({ indicators: { left: both, right: both } });
  translationNotFoundIndicatorLeft = (left: string): this =>
    this.set({ indicators: { ...this.given.indicators, left } });
  translationNotFoundIndicatorRight = (right: string): this =>
    this.set({ indicators: { ...this.given.indicators, right } });

  /** @internal The available language that stands for this one. */
  negotiate(wanted: string): string | undefined {
    const { available, aliases } = this.given;
    const find = (key: string | undefined): string | undefined =>
      available.find((one) => one.toLowerCase() === key?.toLowerCase());
    const fits = (alias: string): boolean =>
      alias.endsWith('*') ? wanted.toLowerCase().startsWith(alias.slice(0, -1)) : alias === wanted.toLowerCase();
    const aliased = Object.entries(aliases).flatMap(([alias, key]) => (fits(alias.toLowerCase()) && find(key)) || []);
    return find(wanted) ?? aliased[0] ?? find(wanted.split('_')[0]);
  }

  private set(changes: Partial<TranslateSettings['given']>): this {
    Object.assign(this.given, changes);
    return this;
  }
}

import { Injectable, Injector, inject } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { misuse } from '../../common/misuse.js';
import type { BpPromise } from '../built-ins/promise-types.js';
import { BP_Q } from '../built-ins/q.js';
import { BpRoot } from '../place/root.js';
import { serviceNamed } from './named-services.js';
import { TranslateSettings } from './settings.js';
import { merged } from './tables.js';
import type { Table } from './tables.js';

/** Loads and switches languages as angular-translate did. ngx-translate holds the tables and the current language. */
@Injectable({ providedIn: 'root' })
export class Languages {
  private readonly injector = inject(Injector);
  private readonly service = inject(TranslateService);
  private readonly settings = inject(TranslateSettings);
  private readonly given = this.settings.given;
  private readonly q = inject(BP_Q);
  private readonly root = inject(BpRoot);
  private readonly loads = new Map<string, BpPromise<Table>>();
  private readonly ready = this.q.defer<void>();

  readonly storage = this.given.storage ? serviceNamed(this.given.storage, this.injector) : undefined;
  readonly storageKey = this.given.storagePrefix + this.given.storageKey;
  readonly onReady = this.ready.promise;
  isReady = false;
  /** The language that is on its way. */
  proposed: string | undefined;

  get current(): string | undefined {
    return this.service.getCurrentLang() ?? undefined;
  }

  get fallbacks(): string[] {
    return [this.given.fallbacks ?? []].flat();
  }

  start(): void {
    for (const [language, table] of this.given.tables) this.service.setTranslation(language, table);
    // Code that uses ngx-translate directly switches the language for converted code too.
    this.service.onLangChange.subscribe(({ lang }) => this.announce(lang));
    this.useFallbacks(this.given.fallbacks);
    const { preferred } = this.given;
    const stored = this.storage?.get(this.storageKey) as string | undefined;
    const first = stored || preferred;
    if (!first) return;
    this.use(first)
      .catch(() => (preferred && first !== preferred ? this.use(preferred) : undefined))
      .catch(() => undefined);
  }

  tableOf(language: string | undefined): Table | undefined {
    return language ? (this.service.getTranslations(language) as Table | undefined) : undefined;
  }

  /** Settles once these languages are no longer being loaded. */
  loaded(languages: (string | undefined)[]): BpPromise {
    return this.q.all(languages.map((language) => this.loads.get(language ?? '')?.catch(() => undefined)));
  }

  useFallbacks(fallbacks: string | string[] | undefined): void {
    this.given.fallbacks = fallbacks;
    const loads = this.fallbacks.map((language) => this.ensure(language).catch(() => undefined));
    void this.q.all(loads).then(() => this.service.setFallbackLangs(this.fallbacks.filter((one) => this.tableOf(one))));
  }

  use(wanted: string): BpPromise<string> {
    this.emit('ChangeStart', wanted);
    const language = this.given.available.length ? this.settings.negotiate(wanted) : wanted;
    if (!language) return this.q.reject(wanted);
    this.proposed = language;
    const adopt = (): string => {
      // A later choice outranks this one, whichever loads first.
      if (this.proposed === language) this.switchTo(language);
      return language;
    };
    if (!this.given.loader || (this.tableOf(language) && !this.given.reloads)) return this.q.when(adopt());
    const load = this.loads.get(language) ?? this.load(language);
    const done = load.then(adopt, () => {
      if (this.proposed === language) this.proposed = undefined;
      this.emit('ChangeError', language);
      this.emit('ChangeEnd', language);
      const [fallback] = this.fallbacks;
      return !this.current && fallback && fallback !== language ? this.use(fallback) : this.q.reject(language);
    });
    // The events report a failure, so a caller need not.
    done.catch(() => undefined);
    return done;
  }

  refresh(only?: string): BpPromise<void> {
    if (!this.given.loader) throw misuse('refresh the translations', 'there is no loader', 'Set one with useLoader()');
    this.emit('RefreshStart', only);
    const wanted = only ? [only] : [...new Set([...this.fallbacks, this.current ?? this.proposed ?? []].flat())];
    const stale = only ? [] : this.service.getLangs().filter((language) => !wanted.includes(language));
    return this.q
      .all(wanted.map((language) => this.load(language)))
      .then(() => {
        for (const language of stale) this.service.resetLang(language);
        if (this.current) this.service.use(this.current);
      })
      .finally(() => this.emit('RefreshEnd', only));
  }

  /** The language's table, which is loaded unless it is there. */
  ensure(language: string): BpPromise<Table> {
    const table = this.tableOf(language);
    if (!this.given.loader || table) return this.q.when(table ?? {});
    return this.loads.get(language) ?? this.load(language);
  }

  private load(language: string): BpPromise<Table> {
    const { loader = '', loaderOptions, tables } = this.given;
    this.emit('LoadingStart', language);
    const load: BpPromise<Table> = this.q
      .when(serviceNamed(loader, this.injector)({ ...loaderOptions, key: language }))
      .then(
        (data) => {
          const table = { ...tables.get(language), ...merged([data].flat()) };
          this.service.setTranslation(language, table);
          this.emit('LoadingSuccess', language);
          return table;
        },
        () => (this.emit('LoadingError', language), this.q.reject(language)),
      )
      .finally(() => {
        if (this.loads.get(language) === load) this.loads.delete(language);
        this.emit('LoadingEnd', language);
      });
    this.loads.set(language, load);
    return load;
  }

  private switchTo(language: string): void {
    if (!this.tableOf(language)) this.service.setTranslation(language, {});
    this.proposed = undefined;
    this.service.use(language);
  }

  private announce(language: string): void {
    this.storage?.put(this.storageKey, language);
    this.emit('ChangeSuccess', language);
    this.emit('ChangeEnd', language);
    this.root.changes.evalAsync();
    if (this.isReady) return;
    this.isReady = true;
    this.ready.resolve();
    this.emit('Ready', language);
  }

  private emit(event: string, language: string | undefined): void {
    this.root.events.emit(`$translate${event}`, { language });
  }
}

import { InjectionToken, Injector, inject, makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders, ProviderToken } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { injectLegacyIfAny } from '../legacy.js';
import type { Filter } from './filter-pipe.js';

/** The tokens of filters, by the filters' names. */
export type FilterTokens = Readonly<Record<string, ProviderToken<Filter>>>;

/** AngularJS's `$filter`. */
export type FilterLookup = (name: string) => Filter;

const PROVIDED_FILTERS = /* @__PURE__ */ new InjectionToken<FilterTokens[]>('filters');

/** Lets `bpFilter` and `injectFilters()` find these filters by name in an app without AngularJS. */
export const provideFilters = (tokens: FilterTokens): EnvironmentProviders =>
  makeEnvironmentProviders([{ provide: PROVIDED_FILTERS, useValue: tokens, multi: true }]);

/** Looks in `own`, then in AngularJS if it runs, and otherwise among the provided filters and in `others`. */
export function injectLookup(own: FilterTokens = {}, others = new Map<string, Filter>()): FilterLookup {
  const injector = inject(Injector);
  const legacy = injectLegacyIfAny()?.get<FilterLookup>('$filter');
  const provided = legacy ? [] : (inject(PROVIDED_FILTERS, { optional: true }) ?? []);
  const tokens = new Map([...provided, own].flatMap((some) => Object.entries(some)));
  return (name) => {
    const token = tokens.get(name);
    const filter = token ? injector.get(token) : legacy ? legacy(name) : others.get(name);
    if (!filter) throw misuse(`find the filter '${name}'`, 'nothing provides it', 'Give it to provideFilters()');
    return filter;
  };
}

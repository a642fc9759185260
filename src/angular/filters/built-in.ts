import { injectLegacyIfAny } from '../legacy.js';
import { toJson } from '../values/json.js';
import { formatDate } from './date.js';
import type { Filter } from './filter-pipe.js';
import { filterItems } from './filter.js';
import { linky } from './linky.js';
import { injectLocale } from './locale.js';
import type { Locale } from './locale.js';
import { injectLookup } from './lookup.js';
import type { FilterLookup, FilterTokens } from './lookup.js';
import { formatCurrency, formatNumber } from './number.js';
import { orderBy } from './order-by.js';
import type { ParseExpression } from './sort-keys.js';
import { limitTo, lowercase, uppercase } from './text.js';

export type LocalFormat = (locale: Locale, value: unknown, ...args: unknown[]) => unknown;

export const json: Filter = (value: unknown, spacing: number | boolean = 2) => toJson(value, spacing);

export function injectOrderBy(): Filter {
  const parse = injectLegacyIfAny()?.get<ParseExpression>('$parse');
  return (items, by, reverse, comparator) => orderBy(items, by, reverse, comparator, parse);
}

/**
 * Gives AngularJS's `$filter`, which also works without AngularJS. It then knows the built-in filters, those in `own`,
 * and those of `provideFilters()`.
 */
export function injectFilters(own?: FilterTokens): FilterLookup {
  const locale = injectLocale();
  const local =
    (format: LocalFormat): Filter =>
    (value, ...args) =>
      format(locale(), value, ...args);
  const builtIn = {
    currency: local(formatCurrency),
    date: local(formatDate),
    number: local(formatNumber),
    filter: filterItems,
    orderBy: injectOrderBy(),
    ...{ json, limitTo, linky, lowercase, uppercase },
  };
  return injectLookup(own, new Map<string, Filter>(Object.entries(builtIn)));
}

export { injectFilters } from './built-in.js';
export { BpFilterPipe } from './filter-pipe.js';
export type { Filter } from './filter-pipe.js';
export { injectLocale, provideLocale } from './locale.js';
export type { Locale, NumberPattern } from './locale.js';
export { provideFilters } from './lookup.js';
export type { FilterLookup, FilterTokens } from './lookup.js';
export { BpCurrency, BpDate, BpJson, BpLimitTo, BpLinky, BpLowercase, BpNumber, BpOrderBy, BpUppercase, BpWhere } from './pipes.js';

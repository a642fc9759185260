import { groupBy } from '../../group-by.js';
import type { Registration } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { coreFilters } from '../../syntax/template/index.js';
import type { TemplateApp } from './template-app.js';

/** AngularJS keeps the filter `date` as the service `dateFilter`. */
export const filterInjectedAs = (service: string): string | undefined => /^(.+)Filter$/.exec(service)?.[1];

const filterNameOf = ({ kind, name }: Registration): string | undefined =>
  kind === 'filter' ? name : /^(decorator|factory|value|provider)$/.test(kind) ? filterInjectedAs(name) : undefined;

/** By a filter's name, all of the app's registrations that define or change it. */
export const ownFiltersOf = perApp((app): ReadonlyMap<string, Registration[]> => {
  const registrations = app.registrations.filter((one) => filterNameOf(one) !== undefined);
  return groupBy(registrations, (one) => filterNameOf(one) as string);
});

/** Whether the name is that of a filter of AngularJS's, which the app has left as it is. */
export const isBuiltInFilter = (name: string, { modules, ownFilters }: TemplateApp): boolean =>
  (coreFilters.has(name) || (name === 'linky' && modules.has('ngSanitize'))) && !ownFilters?.has(name);

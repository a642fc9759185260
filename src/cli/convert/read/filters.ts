import { groupBy } from '../../group-by.js';
import type { Registration } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';

/** AngularJS keeps the filter `date` as the service `dateFilter`. */
export const filterInjectedAs = (service: string): string | undefined => /^(.+)Filter$/.exec(service)?.[1];

const filterNameOf = ({ kind, name }: Registration): string | undefined =>
  kind === 'filter' ? name : /^(decorator|factory|value|provider)$/.test(kind) ? filterInjectedAs(name) : undefined;

/** By a filter's name, all of the app's registrations that define or change it. */
export const ownFiltersOf = perApp((app): ReadonlyMap<string, Registration[]> => {
  const registrations = app.registrations.filter((one) => filterNameOf(one) !== undefined);
  return groupBy(registrations, (one) => filterNameOf(one) as string);
});

// Which services move with those that were named, and in what order.
import type { App } from '../../model/app.js';
import { UserError } from '../../user-error.js';
import { dependenciesOf, servicesOf } from '../read/services.js';
import type { ServiceSource } from '../read/services.js';

function notFound(app: App, name: string): UserError {
  const other = app.registrations.find((one) => one.name === name);
  const tried = `move the service '${name}'`;
  if (other)
    return new UserError(tried, `it is a ${other.kind}`, 'Name a service, factory, provider, value or constant');
  const word = name.toLowerCase();
  const names = new Set(servicesOf(app).map((one) => one.name));
  const alike = [...names].filter((one) => one.toLowerCase().includes(word) || word.includes(one.toLowerCase()));
  const hint = alike.length
    ? `Perhaps you mean ${alike
        .slice(0, 3)
        .map((one) => `'${one}'`)
        .join(' or ')}`
    : "'borderpost migrate --services --dry-run' lists the app's own services";
  return new UserError(tried, `no such service is registered in ${app.root}`, hint);
}

const named = (app: App, name: string): ServiceSource[] => servicesOf(app).filter((one) => one.name === name);

/** What has to be settled before it: what it injects, with the decorators of that. */
function needsOf(app: App, source: ServiceSource): ServiceSource[] {
  const { kind, name } = source;
  const decorated = kind === 'decorator' ? named(app, name).filter((one) => one.kind !== 'decorator') : [];
  const ofSettings = (kind === 'provider' ? app.injectables : [])
    .filter(({ injections }) => injections.some((one) => one.name === `${name}Provider`))
    .flatMap(({ injections }) => injections.map((one) => one.name));
  return [...decorated, ...[...ofSettings, ...dependenciesOf(source)].flatMap((one) => named(app, one))];
}

/** The services with these names, and all of the app's own that they need. */
export function servicesNamed(app: App, names: string[]): ServiceSource[] {
  const unknown = names.find((name) => !named(app, name).length);
  if (unknown !== undefined) throw notFound(app, unknown);
  const found = new Set(names.flatMap((name) => named(app, name)));
  for (const source of found) for (const next of needsOf(app, source)) found.add(next);
  return [...found];
}

/** Each layer needs only those before it. What is in a circle, or needs one, is in none. */
export function layersOf(app: App, sources: ServiceSource[]): { layers: ServiceSource[][]; circular: ServiceSource[] } {
  const waiting = new Map(sources.map((source) => [source, needsOf(app, source)]));
  const layers: ServiceSource[][] = [];
  for (;;) {
    const ready = [...waiting].flatMap(([source, needs]) => (needs.some((one) => waiting.has(one)) ? [] : source));
    if (!ready.length) return { layers, circular: [...waiting.keys()] };
    for (const source of ready) waiting.delete(source);
    layers.push(ready);
  }
}

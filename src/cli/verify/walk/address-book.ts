import type { VerifySettings } from '../../config/verify-types.js';
import { matchRoutes } from './routes.js';
import type { Route } from './routes.js';

/** A param with such a name may mean something else in each route. */
const VAGUE_NAME = /^(id|name|key|slug|type|uuid)$/i;

/** The addresses that one user's links have shown, and the params in them. */
export class AddressBook {
  private readonly linked = new Map<Route, string>();
  private readonly byPlace = new Map<string, string>();
  private readonly byName = new Map<string, string>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly routes: Route[],
    private readonly given: VerifySettings['params'],
  ) {}

  note(addresses: string[]): void {
    for (const address of addresses.filter((one) => !this.seen.has(one))) {
      this.seen.add(address);
      for (const { route, values } of matchRoutes(this.routes, address)) {
        if (route.slots.some(({ isOptional }, index) => !isOptional && !isValue(values[index]))) continue;
        if (!this.linked.has(route)) this.linked.set(route, address);
        route.slots.forEach(({ name, place }, index) => {
          const value = values[index];
          if (!isValue(value)) return;
          if (!this.byPlace.has(place)) this.byPlace.set(place, value);
          if (!this.byName.has(name) && !VAGUE_NAME.test(name)) this.byName.set(name, value);
        });
      }
    }
  }

  /** True if a link may yet give a better address than `addressOf` can. */
  awaitsLink(route: Route): boolean {
    return route.slots.length + route.query.length > 0 && !this.linked.has(route) && !this.given[route.state.name];
  }

  /** The required params for which nothing is known. */
  missingFor(route: Route): string[] {
    const values = this.valuesFor(route);
    return route.slots.filter((_, index) => values[index] === undefined).map(({ name }) => name);
  }

  addressOf(route: Route): string | undefined {
    const given = this.given[route.state.name];
    if (!given && this.linked.has(route) && route.slots.length + route.query.length) return this.linked.get(route);
    if (this.missingFor(route).length) return undefined;
    const values = this.valuesFor(route);
    const query = Object.entries(given ?? {}).filter(([name]) => route.query.includes(name));
    const search = query.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
    return route.texts.map((text, index) => text + (values[index] ?? '')).join('') + (search && `?${search}`);
  }

  private valuesFor({ state, slots }: Route): (string | undefined)[] {
    return slots.map(({ name, place, isOptional }) => {
      const given = this.given[state.name]?.[name];
      if (given !== undefined) return encodeURIComponent(given);
      return this.byPlace.get(place) ?? this.byName.get(name) ?? (isOptional ? '' : undefined);
    });
  }
}

/** A link that was built before its data came has an empty param, or one of these words. */
const isValue = (value: string | undefined): value is string => !!value && !/^(undefined|null)$|%7B%7B/i.test(value);

import { addTo, nearestTo } from '../file-index.js';
import type { Directive, Registration, RegistrationKind } from '../app.js';

type Family = 'controller' | 'filter' | 'directive' | 'service';

const families: Partial<Record<RegistrationKind, Family>> = {
  controller: 'controller',
  filter: 'filter',
  directive: 'directive',
  component: 'directive',
  service: 'service',
  factory: 'service',
  provider: 'service',
  value: 'service',
  constant: 'service',
};

/** The app's registrations, by the names that AngularJS looks them up under. */
export class Registry {
  readonly all: Registration[] = [];
  hasClassDirectives = false;
  readonly #byName: Record<Family, Map<string, Registration[]>> = {
    controller: new Map(),
    filter: new Map(),
    directive: new Map(),
    service: new Map(),
  };
  readonly #attributes = new Map<Directive, Set<string>>();

  add(registration: Registration): void {
    this.all.push(registration);
    const family = families[registration.kind];
    if (family) addTo(this.#byName[family], registration.name, registration);
  }

  /** Of several with one name, as in a folder with several apps, the one nearest to `from` is meant. */
  find(family: Family, name: string, from: string): Registration | undefined {
    return nearestTo(from, this.#byName[family].get(name) ?? [], ({ file }) => file).at(-1);
  }

  /** `way` is a letter of `restrict`. */
  directive(name: string, way: string, from: string): Registration | undefined {
    const usable = this.#byName.directive.get(name)?.filter(({ directive }) => directive?.restrict.includes(way));
    return usable && nearestTo(from, usable, ({ file }) => file).at(-1);
  }

  /** The attributes that a directive's bindings read. */
  attributesOf(directive: Directive): ReadonlySet<string> {
    let names = this.#attributes.get(directive);
    if (!names) {
      names = new Set(Object.entries(directive.bindings).map(([name, form]) => /[\w$]+/.exec(form)?.[0] ?? name));
      this.#attributes.set(directive, names);
    }
    return names;
  }
}

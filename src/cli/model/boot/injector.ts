import { isClass } from '../evaluate/classes.js';
import { call, construct } from '../evaluate/functions.js';
import type { Machine } from '../evaluate/machine.js';
import { read } from '../evaluate/members.js';
import { isRecord, Opaque } from '../evaluate/values.js';
import type { Value } from '../evaluate/values.js';
import { annotate, closureIn } from './annotations.js';
import type { RegistrationRecord } from './records.js';

const makesService = /^(constant|value|factory|service|provider)$/;

/** Stands in for both of AngularJS's injectors. A service is worked out when it is first asked for. */
export class Injector {
  readonly #recipes = new Map<string, RegistrationRecord>();
  readonly #made = new Map<string, Value>();

  constructor(readonly machine: Machine) {}

  add(record: RegistrationRecord): void {
    if (!makesService.test(record.kind)) return;
    this.#recipes.set(record.name, record);
    if (record.kind === 'provider') this.#recipes.set(`${record.name}Provider`, record);
  }

  /** A service as code that runs at any later time may count on it. Only a constant keeps its value. */
  settled(name: string): Value {
    const record = this.#recipes.get(name);
    if (!record) return this.machine.outside(name);
    return record.kind === 'constant' ? record.recipe.value : new Opaque();
  }

  get(name: string): Value {
    const record = this.#recipes.get(name);
    if (!record) return this.machine.outside(name);
    if (record.kind === 'constant' || record.kind === 'value') return record.recipe.value;
    if (!this.#made.has(name)) {
      // It stays unknown to what it needs itself.
      this.#made.set(name, new Opaque());
      this.#made.set(
        name,
        this.machine.task(record.call, () => this.#make(name, record)),
      );
    }
    return this.#made.get(name);
  }

  #make(name: string, { kind, name: ownName, recipe: { value } }: RegistrationRecord): Value {
    if (kind === 'factory') return this.invoke(value);
    if (kind === 'service') return this.instantiate(value);
    if (name !== ownName) return isRecord(value) ? value : this.instantiate(value);
    const provider = this.get(`${name}Provider`);
    return isRecord(provider) ? this.invoke(this.getterOf(provider), provider) : new Opaque();
  }

  /** A provider's `$get`. */
  getterOf(provider: Value): Value {
    const found = isRecord(provider) ? provider.find('$get') : undefined;
    return found?.getter ? read(provider, '$get', found.getter.env).value : found?.value;
  }

  #run(recipe: Value, run: typeof construct, self?: Value): Value {
    const annotated = annotate(recipe);
    if (!annotated) return new Opaque();
    const { closure, names } = annotated;
    const args = names.map(({ value }) => ({ value: typeof value === 'string' ? this.get(value) : new Opaque() }));
    return run(closure, { node: closure.code, env: closure.env, self, args });
  }

  invoke(recipe: Value, self?: Value): Value {
    const code = closureIn(recipe)?.code;
    return this.#run(recipe, code && isClass(code) ? construct : call, self);
  }

  instantiate(recipe: Value): Value {
    return this.#run(recipe, construct);
  }
}

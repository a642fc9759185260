import type { Environment } from './environment.js';
import { call } from './functions.js';
import { Closure, isCallable, List, Native, Opaque, Pattern, TemplateRef, Thing } from './values.js';
import type { Slot, Value } from './values.js';

/** The object that scripts share, as `window` or as their top-level `this`. */
export class Globals extends Thing {}

const isIndex = (key: string): boolean => /^\d{1,5}$/.test(key);

/** The key that a value makes, if it is known. */
export const toKey = (value: Value): string | undefined => (value instanceof Thing ? undefined : String(value));

function functionMember(target: Value, key: string): Value {
  if (key === 'call') return new Native((site) => call(target, { ...site, ...thisAndRest(site.args) }));
  if (key === 'apply') {
    return new Native((site) => {
      const list = site.args[1]?.value;
      const args = list instanceof List ? list.items : list == null ? [] : [{ value: new Opaque() }];
      return call(target, { ...site, self: site.args[0]?.value, args });
    });
  }
  if (key !== 'bind') return undefined;
  return new Native(({ args: bound }) => {
    const { self, args } = thisAndRest(bound);
    return new Native((site) => call(target, { ...site, self, args: [...args, ...site.args] }));
  });
}

const thisAndRest = ([self, ...args]: Slot[]): { self: Value; args: Slot[] } => ({ self: self?.value, args });

function unknownMember(owner: Opaque, key: string, env: Environment): Value {
  if (key === 'default' && (owner instanceof TemplateRef || owner.path)) return owner;
  // TypeScript's output looks for its helpers on `this` before it defines them.
  if (
    /^__(assign|extends|spread|rest|import|export|decorate|createBinding|setModule|values|read)/.test(key) &&
    !owner.path
  )
    return undefined;
  if (owner.path) return env.machine.outside(`${owner.path}.${key}`);
  // Whatever holds it, a member of this name is the router's provider.
  if (/^[_$]*stateProvider_?$/.test(key)) return env.machine.outside('$stateProvider');
  owner.members ??= new Map();
  if (!owner.members.has(key)) owner.members.set(key, new Opaque());
  return owner.members.get(key);
}

function missingMember(owner: Thing, key: string, env: Environment): Value {
  const { machine } = env;
  if (owner instanceof Opaque) return unknownMember(owner, key, env);
  if (key === 'default' && owner.isOwnDefault) return owner;
  if (owner instanceof List) {
    if (key === 'length') return owner.partial ? new Opaque() : owner.items.length;
    if (key in Array.prototype) return machine.outside(`Array.prototype.${key}`);
  }
  if (owner instanceof Pattern) return machine.outside(`RegExp.prototype.${key}`);
  if (owner instanceof Closure && key === 'prototype') return owner.with(key, new Thing()).find(key)?.value;
  if (owner instanceof Closure && key === 'name') return ('id' in owner.code && owner.code.id?.name) || new Opaque();
  if (key === 'hasOwnProperty') return machine.outside('Object.prototype.hasOwnProperty');
  const member = isCallable(owner) ? functionMember(owner, key) : undefined;
  if (!member && owner instanceof Native && owner.path)
    return key === 'default' ? owner : machine.outside(`${owner.path}.${key}`);
  return member ?? (owner.partial || owner.proto?.partial ? new Opaque() : undefined);
}

/** Reads `owner[key]`. */
export function read(owner: Value, key: string | undefined, env: Environment): Slot {
  if (key === undefined) return { value: new Opaque() };
  if (typeof owner === 'string') {
    if (key === 'length' || isIndex(key)) return { value: key === 'length' ? owner.length : owner[Number(key)] };
    return { value: key in String.prototype ? env.machine.outside(`String.prototype.${key}`) : undefined };
  }
  if (!(owner instanceof Thing)) return { value: new Opaque() };
  if (owner instanceof List && isIndex(key)) {
    return owner.items[Number(key)] ?? { value: owner.partial ? new Opaque() : undefined };
  }
  const slot = owner.find(key) ?? (env.machine.linker.seek(key, env) ? owner.find(key) : undefined);
  if (slot?.getter)
    return { ...slot, value: call(slot.getter, { node: slot.getter.code, env, self: owner, args: [] }) };
  if (slot) return slot;
  return owner instanceof Globals ? env.machine.linker.global(key, env) : { value: missingMember(owner, key, env) };
}

/** Carries out `owner[key] = …`. */
export function write(owner: Value, key: string | undefined, slot: Slot, env: Environment): void {
  if (!(owner instanceof Thing)) return;
  if (key === undefined) return void (owner.partial = true);
  const fresh = { value: undefined };
  if (owner instanceof List && isIndex(key)) {
    while (owner.items.length < Number(key)) owner.items.push({ value: undefined });
    return env.machine.write(owner, (owner.items[Number(key)] ??= fresh), slot);
  }
  if (!owner.props.has(key)) owner.props.set(key, fresh);
  env.machine.write(owner, owner.props.get(key) ?? fresh, slot);
}

/** The own keys of an object or a list, with what they hold. */
export function entriesOf(owner: Value, env: Environment): [string, Slot][] {
  if (owner instanceof List) return owner.items.map((item, index) => [String(index), item]);
  if (!(owner instanceof Thing) || owner instanceof Opaque) return [];
  env.machine.step(owner.props.size);
  const keys = [...owner.props.keys()].filter((key) => key !== '__esModule' && key !== 'prototype');
  return keys.map((key) => [key, read(owner, key, env)]);
}

/** Copies the keys of `source`, as a spread or `angular.extend` does. */
export function copyInto(target: Thing, source: Value, env: Environment): void {
  if (source instanceof Thing && source.partial) target.partial = true;
  for (const [key, slot] of entriesOf(source, env)) write(target, key, slot, env);
}

/** What a loop over the value sees. One unknown item stands for all that are not known. */
export function itemsOf(value: Value): Slot[] {
  const rest = { value: new Opaque(), maybe: true };
  if (value instanceof List) return value.partial ? [...value.items, rest] : [...value.items];
  return value == null ? [] : [rest];
}

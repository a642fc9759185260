// The ways in which apps copy, merge and inspect objects.
import type { Environment } from './environment.js';
import { call } from './functions.js';
import type { Machine } from './machine.js';
import { copyInto, entriesOf, read, toKey, write } from './members.js';
import {
  Closure,
  isCallable,
  isKnown,
  isRecord,
  List,
  listOf,
  Native,
  Opaque,
  Thing,
  truthOf,
  valuesOf,
} from './values.js';
import type { Behaviour, CallSite, Slot, Value } from './values.js';

function copyDeep(value: Value, env: Environment): Value {
  env.machine.step();
  const copyOf = (slot: Slot): Slot => ({ ...slot, value: copyDeep(slot.value, env) });
  if (value instanceof List) return new List(value.items.map(copyOf), value.partial);
  if (!isRecord(value)) return value;
  const copy = Object.assign(new Thing(value.literal), { partial: value.partial, proto: value.proto });
  for (const [key, slot] of entriesOf(value, env)) copy.props.set(key, copyOf(slot));
  return copy;
}

type Combine = (target: Thing, source: Value, env: Environment) => void;

const mergeDeep: Combine = (target, source, env) => {
  if (source instanceof Thing && source.partial) target.partial = true;
  for (const [key, slot] of entriesOf(source, env)) {
    const earlier = target.props.get(key)?.value;
    if (isRecord(earlier) && isRecord(slot.value)) mergeDeep(earlier, slot.value, env);
    else write(target, key, { ...slot, value: copyDeep(slot.value, env) }, env);
  }
};

const fillIn: Combine = (target, source, env) => {
  if (source instanceof Thing && source.partial) target.partial = true;
  for (const [key, slot] of entriesOf(source, env)) {
    const earlier = target.find(key)?.value;
    if (earlier === undefined) write(target, key, slot, env);
  }
};

const merging =
  (combine: Combine): Behaviour =>
  ({ args, env }) => {
    const [target, ...sources] = valuesOf(args);
    if (!(target instanceof Thing)) return new Opaque();
    // A merge into something unknown still has the keys that were merged in.
    const merged = isKnown(target) ? target : Object.assign(new Thing(), { partial: true });
    const isEmpty = !merged.props.size;
    for (const source of sources) {
      combine(merged, source, env);
      if (merged !== target) combine(target, source, env);
      const isOwn = isEmpty || args[0]?.node === target.literal;
      if (isOwn && isRecord(source) && combine !== fillIn) merged.literal = source.literal ?? merged.literal;
    }
    return merged;
  };

const listing =
  (pick: (key: string, slot: Slot) => Slot): Behaviour =>
  ({ args, env }) => {
    const subject = args[0]?.value;
    const items = entriesOf(subject, env).map(([key, slot]) => pick(key, slot));
    return new List(items, subject instanceof Thing && subject.partial);
  };

const testing =
  (test: (value: Value) => boolean): Behaviour =>
  ({ args }) => {
    const value = args[0]?.value;
    return truthOf(value) === undefined ? new Opaque() : test(value);
  };

function has(owner: Value, key: Value): Value {
  const name = toKey(key);
  if (!(owner instanceof Thing) || name === undefined) return new Opaque();
  if (owner instanceof List) return Number(name) < owner.items.length;
  return owner.props.has(name) || (owner.partial && new Opaque());
}

function defineProperty({ args, env }: CallSite): Value {
  const [owner, key, descriptor] = valuesOf(args);
  const getter = read(descriptor, 'get', env).value;
  write(owner, toKey(key), read(descriptor, 'value', env), env);
  const slot = owner instanceof Thing ? owner.props.get(toKey(key) ?? '') : undefined;
  if (slot && getter instanceof Closure) Object.assign(slot, { value: new Opaque(), getter });
  return owner;
}

const choosing =
  (keepsNamed: boolean): Behaviour =>
  ({ args, env }) => {
    const [source, ...rest] = valuesOf(args);
    const names = rest.flatMap((name) => (name instanceof List ? valuesOf(name.items) : [name]));
    if (!isRecord(source) || names.some((name) => typeof name !== 'string')) return new Opaque();
    const chosen = Object.assign(new Thing(source.literal), { partial: source.partial });
    for (const [key, slot] of entriesOf(source, env))
      if (names.includes(key) === keepsNamed) write(chosen, key, slot, env);
    return chosen;
  };

const itself: Behaviour = ({ args }) => args[0]?.value;
const deepCopy: Behaviour = ({ args, env }) => copyDeep(args[0]?.value, env);

export function describeObjects(machine: Machine): void {
  const [shallow, deep] = [merging(copyInto), merging(mergeDeep)];
  machine.describe('Object _', {
    'assign assignIn extend': shallow,
    keys: listing((value) => ({ value })),
    values: listing((_key, slot) => ({ ...slot })),
    'entries toPairs pairs': listing((key, slot) => ({ value: new List([{ value: key }, { ...slot }]) })),
    hasOwn: ({ args }) => has(args[0]?.value, args[1]?.value),
  });
  machine.describe('Object', {
    'freeze seal': itself,
    defineProperty,
    create: ({ args }) =>
      Object.assign(new Thing(), { proto: args[0]?.value instanceof Thing ? args[0].value : undefined }),
    'prototype.hasOwnProperty': ({ self, args }) => has(self, args[0]?.value),
  });
  machine.describe('angular _', {
    extend: shallow,
    merge: deep,
    'copy clone cloneDeep': (site) =>
      site.args.length > 1 && isRecord(site.args[1]?.value)
        ? deep({ ...site, args: site.args.slice(0, 2).reverse() })
        : deepCopy(site),
    identity: itself,
    noop: () => undefined,
    isDefined: testing((value) => value !== undefined),
    isUndefined: testing((value) => value === undefined),
    isNil: testing((value) => value == null),
    isString: testing((value) => typeof value === 'string'),
    isNumber: testing((value) => typeof value === 'number'),
    isFunction: testing(isCallable),
    isObject: testing((value) => value instanceof Thing && !isCallable(value)),
    isPlainObject: testing(isRecord),
  });
  machine.describe('angular _ Array $', { isArray: testing((value) => value instanceof List) });
  machine.describe('_', { 'defaults defaultsDeep': merging(fillIn), pick: choosing(true), omit: choosing(false) });
  machine.describe('$', {
    extend: (site) => (site.args[0]?.value === true ? deep({ ...site, args: site.args.slice(1) }) : shallow(site)),
  });
  machine.describe('angular', {
    bind: ({ args: [self, callee, ...bound] }) =>
      new Native((site) => call(callee?.value, { ...site, self: self?.value, args: [...bound, ...site.args] })),
  });
  machine.describe('goog', { getMsg: (site) => (site.args.length > 1 ? new Opaque() : itself(site)) });
  machine.describe('', {
    structuredClone: deepCopy,
    Array: ({ args }) => (args.length === 1 ? new List([], true) : listOf(valuesOf(args))),
    Boolean: ({ args }) => truthOf(args[0]?.value) ?? new Opaque(),
  });
}

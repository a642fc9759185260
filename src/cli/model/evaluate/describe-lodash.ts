// What lodash and Underscore have besides the loops and merges that they share with others.
import { call } from './functions.js';
import type { Machine } from './machine.js';
import { entriesOf, read, write } from './members.js';
import { isRecord, List, Native, Opaque, Thing } from './values.js';
import type { Behaviour, Slot, Value } from './values.js';

/** `_(list)`: each of its methods is the library's function of that name, with the list first. */
class Chained extends Thing {
  constructor(
    readonly machine: Machine,
    readonly subject: Value,
  ) {
    super();
  }

  override find(key: string): Slot {
    const { machine, subject } = this;
    if (key === 'value') return { value: new Native(() => subject) };
    const step: Behaviour = (site) =>
      new Chained(
        machine,
        call(machine.outside(`_.${key}`), { ...site, args: [{ value: subject }, ...site.args] }, key),
      );
    return { value: new Native(step) };
  }
}

const itemAt =
  (index: number): Behaviour =>
  ({ args: [list] }) =>
    list?.value instanceof List && list.value.isWhole ? list.value.items.at(index)?.value : new Opaque();

const mapValues: Behaviour = (site) => {
  const [subject, change] = site.args;
  if (!isRecord(subject?.value)) return new Opaque();
  const mapped = Object.assign(new Thing(), { partial: subject.value.partial });
  for (const [key, slot] of entriesOf(subject.value, site.env))
    mapped.with(key, call(change?.value, { ...site, args: [slot, { value: key }] }));
  return mapped;
};

const keysIn = (path: string): string[] => path.match(/[^.[\]]+/g) ?? [];

const get: Behaviour = ({ args: [subject, path, otherwise], env }) => {
  if (typeof path?.value !== 'string') return new Opaque();
  const step = (owner: Value, key: string): Value => (owner == null ? undefined : read(owner, key, env).value);
  const found = keysIn(path.value).reduce(step, subject?.value);
  return found === undefined ? otherwise?.value : found;
};

const has: Behaviour = (site) => {
  const found = get({ ...site, args: site.args.slice(0, 2) });
  return found instanceof Opaque ? new Opaque() : found !== undefined;
};

const set: Behaviour = ({ args: [subject, path, slot = { value: undefined }], env }) => {
  const keys = typeof path?.value === 'string' ? keysIn(path.value) : [];
  let owner = subject?.value;
  for (const key of keys.slice(0, -1)) {
    if (read(owner, key, env).value == null) write(owner, key, { value: new Thing() }, env);
    owner = read(owner, key, env).value;
  }
  write(owner, keys.at(-1), slot, env);
  return subject?.value;
};

export function describeLodash(machine: Machine): void {
  machine.describe('', { '_ _.chain': ({ args }) => new Chained(machine, args[0]?.value) });
  machine.describe('_', { 'first head': itemAt(0), last: itemAt(-1), 'mapValues mapObject': mapValues, get, has, set });
}

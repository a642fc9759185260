// What arrays do, and the loops of AngularJS, lodash, Underscore and jQuery.
import { call } from './functions.js';
import type { Machine } from './machine.js';
import { entriesOf, itemsOf, read } from './members.js';
import { binary, concatenate } from './operators.js';
import { isCallable, isKnown, List, listOf, Opaque, Thing, truthOf, valuesOf } from './values.js';
import type { Behaviour, CallSite, Slot, Value } from './values.js';

interface Round {
  item: Slot;
  result: Value;
}

/** Calls the first argument for each item or property of `self`. */
function loop(site: CallSite, keyFirst = false): Round[] {
  const { self, env, args } = site;
  const callback = args[0]?.value;
  const isKeyed = self instanceof Thing && !(self instanceof List) && isKnown(self);
  const entries: [Value, Slot][] = isKeyed ? entriesOf(self, env) : itemsOf(self).map((item, index) => [index, item]);
  if (isKeyed && self.partial) entries.push([new Opaque(), { value: new Opaque(), maybe: true }]);
  return entries.map(([key, item]) => {
    env.machine.step();
    if (typeof callback === 'string') return { item, result: read(item.value, callback, env).value };
    const pair = [item, { value: item.maybe && !isKnown(item.value) ? new Opaque() : key }];
    const round = (): Value =>
      call(callback, {
        ...site,
        self: keyFirst ? item.value : args[1]?.value,
        args: keyFirst ? pair.reverse() : [...pair, { value: self }],
      });
    return { item, result: item.maybe ? env.machine.maybe(round) : round() };
  });
}

const mapped = (site: CallSite): Slot[] => loop(site).map(({ item, result }) => ({ value: result, maybe: item.maybe }));

function flatten(slots: readonly Slot[], depth: number, { env }: CallSite): Slot[] {
  let flat = [...slots];
  for (let level = 0; level < depth && flat.some(({ value }) => value instanceof List); level++) {
    flat = flat.flatMap((slot) => {
      const items = slot.value instanceof List ? itemsOf(slot.value) : [slot];
      env.machine.step(items.length);
      return items;
    });
  }
  return flat;
}

const keep = (rounds: Round[], wanted: boolean): List =>
  new List(
    rounds
      .filter(({ result }) => truthOf(result) !== !wanted)
      .map(({ item, result }) => ({ ...item, maybe: item.maybe || truthOf(result) === undefined })),
  );

/** The first round that does not come out as `unless`, or an unknown value if that cannot be told. */
function first(site: CallSite, unless: boolean): Round | Opaque | undefined {
  const round = loop(site).find(({ result }) => truthOf(result) !== unless);
  return round && (round.item.maybe || truthOf(round.result) === undefined) ? new Opaque() : round;
}

function indexOf({ self, args }: CallSite): Value {
  const matches = itemsOf(self).map(({ value, maybe }) =>
    maybe ? undefined : truthOf(binary('===', value, args[0]?.value)),
  );
  return matches.includes(true) || !matches.includes(undefined) ? matches.indexOf(true) : new Opaque();
}

function insert({ self, args, env }: CallSite, atEnd: boolean): Value {
  if (!(self instanceof List)) return new Opaque();
  env.machine.step(args.length);
  const added = args.map((slot) => ({ ...slot, maybe: slot.maybe || env.machine.isInDoubt(self) }));
  if (atEnd) for (const slot of added) self.items.push(slot);
  else self.items = [...added, ...self.items];
  return self.items.length;
}

/** For what depends on positions, which an item that may be missing would shift. */
const onWholeList =
  (use: (list: List, numbers: (number | undefined)[], site: CallSite) => Value): Behaviour =>
  (site) => {
    const { self } = site;
    const isWhole = self instanceof List && self.isWhole;
    const numbers = valuesOf(site.args).slice(0, 2);
    if (!isWhole || !numbers.every(isKnown)) return new Opaque();
    site.env.machine.step(self.items.length >> 4);
    return use(
      self,
      numbers.map((value) => (typeof value === 'number' ? value : undefined)),
      site,
    );
  };

/** A change that cannot be followed leaves it open what the list holds. */
const changing =
  (behaviour: Behaviour): Behaviour =>
  (site) => {
    if (site.self instanceof List && (!site.self.isWhole || site.env.machine.isInDoubt(site.self)))
      site.self.partial = true;
    return behaviour(site);
  };

const reading: Record<string, Behaviour> = {
  'forEach each forOwn forIn': (site) => (loop(site), site.self),
  'map pluck': (site) => new List(mapped(site)),
  flatMap: (site) => new List(flatten(mapped(site), 1, site)),
  'flat flatten': (site) => new List(flatten(itemsOf(site.self), Number(site.args[0]?.value) || 1, site)),
  flattenDeep: (site) => new List(flatten(itemsOf(site.self), 20, site)),
  concat: (site) => new List(flatten([{ value: site.self }, ...site.args], 1, site)),
  filter: (site) => keep(loop(site), true),
  reject: (site) => keep(loop(site), false),
  compact: ({ self }) =>
    keep(
      itemsOf(self).map((item) => ({ item, result: item.value })),
      true,
    ),
  find: (site) => {
    const round = first(site, false);
    return round instanceof Opaque ? round : round?.item.value;
  },
  some: (site) => {
    const round = first(site, false);
    return round instanceof Opaque ? round : !!round;
  },
  every: (site) => {
    const round = first(site, true);
    return round instanceof Opaque ? round : !round;
  },
  reduce: (site) => {
    const items = itemsOf(site.self);
    const start = site.args[1] ?? items.shift();
    const combine = (sum: Value, item: Slot, index: number): Value =>
      call(site.args[0]?.value, { ...site, self: undefined, args: [{ value: sum }, item, { value: index }] });
    return items.reduce(combine, start?.value);
  },
  indexOf,
  'includes contains': (site) => binary('>=', indexOf(site), 0),
  // The order of states makes no difference to what they are.
  'sort sortBy orderBy uniq': ({ self }) => self,
  slice: onWholeList((list, [start, end]) => new List(list.items.slice(start, end))),
  join: onWholeList((list, _numbers, { args }) =>
    valuesOf(list.items).reduce<Value>(
      (text, value, index) => concatenate(concatenate(text, index ? (args[0]?.value ?? ',') : ''), value ?? ''),
      '',
    ),
  ),
};

/** `_.map(list, f)` is `list.map(f)`. */
const listFirst =
  (behaviour: Behaviour): Behaviour =>
  (site) =>
    behaviour({ ...site, self: site.args[0]?.value, args: site.args.slice(1) });

function range([from, to]: Value[], site: CallSite): Value {
  const [start, end] = to === undefined ? [0, from] : [from, to];
  if (typeof start !== 'number' || typeof end !== 'number' || site.args.length > 2) return new Opaque();
  site.env.machine.step(Math.max(end - start, 0));
  return listOf(Array.from({ length: end - start }, (_item, index) => start + index));
}

export function describeLists(machine: Machine): void {
  machine.describe('Array.prototype', {
    ...reading,
    push: (site) => insert(site, true),
    unshift: (site) => insert(site, false),
    pop: changing(onWholeList((list) => list.items.pop()?.value)),
    shift: changing(onWholeList((list) => list.items.shift()?.value)),
    reverse: onWholeList((list) => (list.items.reverse(), list)),
    splice: changing(
      onWholeList(
        (list, [start = 0, count = Infinity], { args }) => new List(list.items.splice(start, count, ...args.slice(2))),
      ),
    ),
  });
  machine.describe('_', Object.fromEntries(Object.entries(reading).map(([names, each]) => [names, listFirst(each)])));
  machine.describe('_', { range: (site) => range(valuesOf(site.args), site) });
  machine.describe('angular', { forEach: listFirst((site) => (loop(site), site.self)) });
  machine.describe('$', { each: listFirst((site) => (loop(site, true), site.self)) });
  machine.describe('Array', {
    from: listFirst(
      (site) =>
        new List(isCallable(site.args[0]?.value) && site.self instanceof List ? mapped(site) : itemsOf(site.self)),
    ),
  });
}

import { Unknown } from '../data.js';
import type { Data } from '../data.js';
import { Closure, isRecord, List, Native, Thing } from './values.js';
import type { Slot } from './values.js';

const mostValues = 20_000;

/** A plain copy of a value. What is unknown, circular or past a limit becomes an `Unknown`. */
export function toData(start: Slot, writtenAt?: Slot['node']): Data {
  if (!(start.value instanceof Thing)) return start.value;
  const open = new Set<Thing>();
  let left = mostValues;

  function convert({ value, node, origin }: Slot, around: Slot['node']): Data {
    if (!(value instanceof Thing)) return value;
    const written = node ?? origin ?? around;
    if (value instanceof Closure) return new Unknown(value.code, true);
    if (open.has(value) || open.size > 30 || --left < 0) return new Unknown(written);
    if (!(value instanceof List) && !isRecord(value)) return new Unknown(written, value instanceof Native);
    open.add(value);
    const copy = value instanceof List ? convertList(value, written) : convertRecord(value, written);
    open.delete(value);
    return copy;
  }

  function convertList({ items, partial }: List, node: Slot['node']): Data {
    const known = items.map((item) => (item.maybe ? new Unknown(item.node ?? node) : convert(item, node)));
    return partial ? [...known, new Unknown(node)] : known;
  }

  function convertRecord({ props, partial }: Thing, node: Slot['node']): Data {
    const entries = [...props].map(([key, slot]) => [key, convert(slot, node)]);
    return Object.fromEntries(partial ? [...entries, ['...', new Unknown(node)]] : entries);
  }

  return convert(start, writtenAt);
}

import { placeOf } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import { Unknown } from '../data.js';
import { itemsOf } from '../evaluate/members.js';
import { asString, isRecord, List, Thing } from '../evaluate/values.js';
import type { Slot, Value } from '../evaluate/values.js';
import type { Resolve } from '../app.js';
import { keysOf } from './declarations.js';
import type { Reading } from './reading.js';
import type { Owner } from './views.js';

/** One of ui-router's `{ token, deps, resolveFn }`, as a name and an annotated function. */
function fromLiteral({ value, node }: Slot): [string, Slot][] {
  const keys = isRecord(value) ? keysOf(value) : undefined;
  const name = asString((keys?.get('token') ?? keys?.get('provide'))?.value);
  if (!keys || name === undefined) return [];
  const code = keys.get('resolveFn') ?? keys.get('useFactory');
  return [[name, { value: code && new List([...itemsOf(keys.get('deps')?.value), code]), node }]];
}

export function resolveEntries(value: Value): [string, Slot][] {
  return value instanceof List ? value.items.flatMap(fromLiteral) : isRecord(value) ? [...keysOf(value)] : [];
}

export function readResolves(reading: Reading, slot: Slot | undefined, owner: Owner): Resolve[] {
  const value = slot?.value;
  const entries = resolveEntries(value);
  if (
    owner.state &&
    value instanceof Thing &&
    (value.partial || (value instanceof List && value.items.length > entries.length))
  ) {
    const node = slot?.node ?? owner.node;
    reading.gaps.add(
      'key',
      node,
      `Not all resolves of ${owner.label} could be worked out from ${new Unknown(node).text}.`,
      owner.state,
    );
  }
  return entries.map(([name, { value: recipe, node = owner.node }]) => {
    const property = parentOf(node);
    const injectable = reading.injectables.of(recipe, `resolve '${name}' of ${owner.label}`);
    return { name, ...placeOf(property?.type === 'ObjectProperty' ? property : node), injectable };
  });
}

import type { Node } from '@babel/types';
import { placeOf } from '../../syntax/script.js';
import { toData } from '../evaluate/to-data.js';
import type { Slot, Thing } from '../evaluate/values.js';
import { addTo } from '../file-index.js';
import type { Declaration, Property } from '../app.js';

/** The keys of an object that are set to something. */
export type Keys = ReadonlyMap<string, Slot>;

export function keysOf(object: Thing): Keys {
  const keys = new Map(object.proto && keysOf(object.proto));
  for (const [key, slot] of object.props) if (slot.value !== undefined && key !== 'constructor') keys.set(key, slot);
  return keys;
}

export function toProperty(slot: Slot, around: Node): Property {
  const node = slot.node ?? slot.origin ?? around;
  const { file, line } = placeOf(node);
  return { file, line, node, value: toData(slot, node) };
}

/** Turns objects into declarations, and finds out which of them come from one literal. */
export class Declarations {
  readonly #byLiteral = new Map<Node, { declaration: Declaration; owner: object }[]>();

  of(object: Thing, around: Node): Declaration {
    const node = object.literal?.type === 'ObjectExpression' ? object.literal : undefined;
    const keys = new Map<string, Property>();
    for (const [key, slot] of keysOf(object)) keys.set(key, toProperty(slot, node ?? around));
    // An edit cannot be written into JSON as it would be into code.
    return { keys, node, shared: !!node && placeOf(node).file.endsWith('.json'), partial: object.partial };
  }

  /** Notes a finished declaration. A state and its only view have the same `owner`. */
  keep<T extends Declaration>(declaration: T, owner: object = declaration): T {
    if (declaration.node) addTo(this.#byLiteral, declaration.node, { declaration, owner });
    return declaration;
  }

  markShared(): void {
    for (const users of this.#byLiteral.values()) {
      if (users.some(({ owner }) => owner !== users[0]?.owner))
        for (const { declaration } of users) declaration.shared = true;
    }
  }
}

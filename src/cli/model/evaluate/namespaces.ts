// TypeScript's enums and namespaces. A namespace may be spread over many files.
import type { TSEnumDeclaration, TSModuleDeclaration } from '@babel/types';
import type { Environment } from './environment.js';
import { trace } from './expressions.js';
import { execute } from './statements.js';
import { isKnown, Opaque, Thing } from './values.js';
import type { Slot, Value } from './values.js';

export function declareEnum(node: TSEnumDeclaration, outer: Environment): void {
  const table = new Thing();
  const env = Object.assign(outer.enter(node), { namespace: table });
  let next: Value = 0;
  for (const { id, initializer } of node.members) {
    const name = id.type === 'Identifier' ? id.name : id.value;
    const slot: Slot = initializer ? trace(initializer, env) : { value: next };
    table.props.set(name, slot);
    if (typeof slot.value === 'number') table.with(String(slot.value), name);
    next = typeof slot.value === 'number' ? slot.value + 1 : new Opaque();
  }
  outer.assign(node.id.name, { value: table });
}

export function declareNamespace(node: TSModuleDeclaration, outer: Environment): void {
  const { id, body } = node;
  if (id.type !== 'Identifier' || !body) return;
  const earlier = outer.namespace?.find(id.name)?.value ?? outer.own(id.name)?.value;
  const namespace = earlier instanceof Thing && isKnown(earlier) ? earlier : new Thing();
  outer.assign(id.name, { value: namespace });
  outer.namespace?.with(id.name, namespace);
  const env = Object.assign(outer.enter(body.type === 'TSModuleBlock' ? body : node), { namespace });
  // The body of `namespace a.b` is the declaration of `b`.
  execute(body.type === 'TSModuleBlock' ? body.body : [body], env);
}

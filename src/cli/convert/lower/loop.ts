// What `ng-repeat` and `ng-options` share.
import type { BlockScope, LoopVariables } from '../decide/template/scopes.js';
import { binary, declaredFacts, literal, originOf, property, variable } from './expressions/value.js';
import type { NgValue, ValueFacts } from './expressions/value.js';
import type { Lowering } from './lowering.js';
import type { BlockHead } from './tree.js';

/**
 * Gives the scope its variables, and answers with the head of a `@for` that tracks the items themselves or, with
 * `isKeyed`, their `$$hashKey`s.
 */
export function openLoop(
  scope: BlockScope,
  collection: NgValue,
  lowering: Lowering,
  isKeyed = false,
): Extract<BlockHead, { type: 'for' }> {
  const { item, key } = scope.loop as LoopVariables;
  const name = scope.itemVariable ?? lowering.names.next('entry');
  const entry = variable(name);
  const variables = lowering.variablesOf(scope);
  const facts: ValueFacts = collection.itemKind
    ? { kind: collection.itemKind, sure: true }
    : declaredFacts(collection.kind === 'array' ? collection.declaredType?.inner?.() : undefined);
  variables.hidesIndex = true;
  variables.locals.set(item, key ? property(entry, 'value', facts) : variable(name, facts));
  if (key) variables.locals.set(key, property(entry, 'key', { kind: 'primitive', sure: true }));
  // The pipe also takes the type off a literal list of mixed items.
  const isPlainList = collection.kind === 'array' && (!!collection.itemKind || originOf(collection).type !== 'array');
  const mode = isKeyed && !collection.itemKind && collection.kind !== 'object' ? [literal('keyed')] : [];
  const list =
    isPlainList && !key && !mode.length
      ? collection
      : lowering.pipe(collection, key ? 'bpEntries' : 'bpItems', ...mode);
  const identity = mode.length
    ? binary({ type: 'property', object: entry, name: '$$hashKey', safe: true }, '??', entry)
    : entry;
  return { type: 'for', variable: name, list, track: key ? property(entry, 'id') : identity, aliases: [] };
}

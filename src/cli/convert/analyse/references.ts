// Who uses what, among the things that may become members: names on the controller or the scope, and the set-up's variables.
import type { Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import type { Accesses } from './accesses.js';
import type { Owner, Owners } from './owners.js';
import { assignmentIn, variablesOf } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { accessOn, isAssigned, isTypeNode, isVariable, writerOf } from '../../syntax/variables.js';

/** A variable of the set-up, or a name such as `controller.save` or `scope.items`. */
export type MemberKey = Binding | `${Owner}.${string}`;

export const keyFor = (on: Owner, name: string): MemberKey => `${on}.${name}`;

/** Stands for a use of the controller or the scope as a whole. */
export const wholeScope: MemberKey = 'scope.*';

export interface References {
  keyAt(node: Node): MemberKey | undefined;
  nodesOf(key: MemberKey): Node[];
  writesOf(key: MemberKey): Node[];
  mentionedIn(code: Node): Set<MemberKey>;
  /** What may be used while a step runs, also through the functions that it mentions. */
  reachedFrom(code: Node): Set<MemberKey>;
}

/** The function that a step names, as a declaration or by an assignment. */
export function functionIn(step: Node) {
  const value = step.type === 'FunctionDeclaration' ? step : assignmentIn(step)?.value;
  return value && isFunctionNode(value) ? value : undefined;
}

export function findReferences(shape: ControllerShape, owners: Owners, accesses: Accesses): References {
  const keys = new Map<Node, MemberKey>(accesses.named.map(({ node, on, name }) => [node, keyFor(on, name)]));
  for (const { name, node, fn } of shape.definitions) if (!fn) keys.set(node, keyFor('controller', name));
  const variables = variablesOf(shape);
  for (const root of shape.roots) {
    walk(root, (node) => {
      if (isTypeNode(node) || node === shape.base?.call || shape.linking?.omitted.has(node)) return false;
      const standsFor = shape.linking?.standIns.get(node);
      if (standsFor && !owners.ownerOf(node)) keys.set(node, standsFor);
      if (standsFor) return false;
      const binding = isVariable(node) && !owners.ownerOf(node) ? bindingOf(node) : undefined;
      const isOwnName = binding?.declaration === shape.setup;
      const isParameter = !!shape.setup && writerOf(node) === shape.setup;
      if (binding && variables.has(binding) && !isOwnName && !isParameter) keys.set(node, binding);
    });
  }
  const nodes = new Map<MemberKey, Node[]>();
  for (const [node, key] of keys) nodes.set(key, [...(nodes.get(key) ?? []), node]);
  const nodesOf = (key: MemberKey): Node[] => nodes.get(key) ?? [];

  const values = new Map<MemberKey | undefined, Node[]>();
  const addValue = (key: MemberKey | undefined, value: Node): unknown =>
    values.set(key, [...(values.get(key) ?? []), value]);
  for (const { name, fn } of shape.definitions) if (fn) addValue(keyFor('controller', name), fn);
  for (const binding of variables) {
    if (binding.declaration.type === 'FunctionDeclaration') addValue(binding, binding.declaration);
  }
  for (const { target, value } of shape.steps.flatMap((step) => assignmentIn(step) ?? []))
    addValue(keys.get(target), value);

  function mentionedIn(code: Node): Set<MemberKey> {
    const found = new Set<MemberKey>();
    walk(code, (node) => {
      const key = keys.get(node);
      if (key) found.add(key);
      else if (unwrap(node) === node && owners.ownerOf(node) && !keyOf(accessOn(node) ?? node)) found.add(wholeScope);
    });
    return found;
  }

  function reachedFrom(code: Node): Set<MemberKey> {
    const { target, value } = assignmentIn(code) ?? {};
    const isOnlyNamed =
      target && value
        ? keys.has(target) && (isFunctionNode(value) || keys.has(value))
        : code.type === 'FunctionDeclaration';
    if (isOnlyNamed) return new Set([target, value].flatMap((node) => (node && keys.get(node)) ?? []));
    const found = mentionedIn(code);
    // A set's loop also visits what is added during it.
    for (const key of found)
      for (const value of values.get(key) ?? []) for (const next of mentionedIn(value)) found.add(next);
    return found;
  }

  function isWrite(node: Node): boolean {
    if (node.type === 'ReturnStatement') return true;
    const writer = writerOf(node);
    if (writer?.type !== 'VariableDeclarator') return isAssigned(node) || !!assignmentIn(node);
    return !!writer.init || !shape.steps.includes(writer);
  }

  return {
    keyAt: (node) => keys.get(node),
    nodesOf,
    writesOf: (key) => nodesOf(key).filter(isWrite),
    mentionedIn,
    reachedFrom,
  };
}

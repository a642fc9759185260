// Reads the members of one of the app's services from its source, for the type of its token.
import { isValidIdentifier } from '@babel/types';
import type { Function as FunctionNode, Node } from '@babel/types';
import type { App, Registration } from '../../model/app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { returnsIn } from '../../syntax/functions.js';
import { findOwners } from '../analyse/owners.js';
import { assignmentIn, shapeOf } from '../read/controller-shape.js';
import { accessOn, isMemberAccess, usesOf } from '../../syntax/variables.js';
import { isIdentifierName } from '../../syntax/names.js';

type Members = [name: string | undefined, value: Node | undefined][];

function membersOfObject(expression: Node): Members | undefined {
  const node = unwrap(expression);
  if (node.type === 'ObjectExpression')
    return node.properties.map((one) => [keyOf(one), 'value' in one ? one.value : one]);
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const first = binding?.declaration.type === 'VariableDeclarator' && binding.declaration.init;
  const members = first && unwrap(first).type === 'ObjectExpression' ? membersOfObject(first) : undefined;
  if (!binding || !members) return undefined;
  const added = usesOf(binding).flatMap((use): Members => {
    const access = accessOn(use);
    const assignment = access && parentOf(access);
    return assignment?.type === 'AssignmentExpression' && assignment.left === access
      ? [[keyOf(access), assignment.right]]
      : [];
  });
  return [...members, ...added];
}

function membersOf({ kind, injectable, call }: Registration): Members | undefined {
  if (kind === 'value' || kind === 'constant')
    return 'arguments' in call && call.arguments[1] ? membersOfObject(call.arguments[1]) : undefined;
  if (!injectable || (kind !== 'factory' && kind !== 'service')) return undefined;
  const { node } = injectable;
  const returned = isFunctionNode(node)
    ? node.body.type === 'BlockStatement'
      ? returnsIn(node.body).at(-1)?.argument
      : node.body
    : undefined;
  if (returned || kind === 'factory') return returned ? membersOfObject(returned) : undefined;
  const shape = shapeOf(injectable);
  const owners = findOwners(shape, undefined);
  const injected = new Set(shape.parameters.map(({ binding }) => binding));
  const assigned = shape.steps.flatMap((step): Members => {
    const { target, value } = assignmentIn(step) ?? {};
    const isOwn = target && isMemberAccess(target) && owners.ownerOf(target.object) === 'controller';
    return isOwn && !(value?.type === 'Identifier' && injected.has(bindingOf(value) as never))
      ? [[keyOf(target), value]]
      : [];
  });
  return [...assigned, ...shape.definitions.map(({ name, fn }): Members[number] => [name, fn])];
}

function signatureOf({ params }: FunctionNode): string {
  const patterns = params.map((one) => (one.type === 'AssignmentPattern' ? one.left : one));
  const names = new Set(patterns.map((one) => (one.type === 'Identifier' ? one.name : '')));
  // Outside strict mode a parameter may repeat, or be called `package`. The file of tokens serves every screen.
  const isStrict = (name: string): boolean => isValidIdentifier(name) && !/^(arguments|eval)$/.test(name);
  return names.size === params.length && [...names].every(isStrict)
    ? [...names].map((name) => `${name}?: unknown`).join(', ')
    : '...args: unknown[]';
}

/** The body of an interface, or `undefined` for a service that is not a plain object, such as a `$resource`. */
export function interfaceBodyOf(app: App, registration: Registration): string | undefined {
  const members = membersOf(registration);
  if (!members) return undefined;
  const lines = new Map<string, string>();
  for (const [name, value] of members) {
    if (!name || !isIdentifierName(name) || /^[#_]|_$|^(new|constructor)$/.test(name)) continue;
    const fn =
      value && (isFunctionNode(value) ? value : value.type === 'Identifier' ? app.functionOf(value) : undefined);
    const isMethod = fn && isFunctionNode(fn) && !('kind' in fn && /^[gs]et$/.test(fn.kind));
    lines.set(name, isMethod ? `${name}(${signatureOf(fn)}): any;` : `${name}: any;`);
  }
  return [...lines.values(), '[other: string]: any;'].join('\n');
}

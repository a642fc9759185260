// What a plain script may do and a module may not.
import type { Function as FunctionNode, Identifier, Node } from '@babel/types';
import { bindCallOn, isConstructed, thisOwnerOf } from './functions.js';
import { bindingOf, bindingsIn, holdsVars, isFunctionNode, isStrict, scopeAround } from './scope.js';
import type { Binding } from './scope.js';
import { closest, keyOf, parentOf } from './tree.js';
import { accessOn, dottedNameOf, isCall, isMemberAccess, placed, usesOf } from './variables.js';

/** The variable of the whole function that a declaration inside a block also sets, if anything uses it. */
export function variableSetBy(declaration: Node): Binding | undefined {
  if (declaration.type !== 'FunctionDeclaration' || !declaration.id) return undefined;
  const parent = parentOf(declaration) as Node;
  const home = closest(declaration, (node): node is Node => holdsVars(node));
  const isBare = parent.type === 'IfStatement' || parent.type === 'LabeledStatement';
  if (!home || (scopeAround(declaration) === home && !isBare) || isStrict(parent)) return undefined;
  const binding = bindingsIn(home).get(declaration.id.name);
  const isSet = binding?.declaration.type === 'FunctionDeclaration';
  return isSet && (isBare || usesOf(binding).length) ? binding : undefined;
}

/** Whether the identifier is the `arguments` of a function, and no variable of that name. */
export const isArguments = (node: Node): node is Identifier =>
  node.type === 'Identifier' &&
  node.name === 'arguments' &&
  keyOf(parentOf(node) as Node) !== 'arguments' &&
  !bindingOf(node);

/** The function that an `arguments.callee` stands for. */
export function calleeAt(node: Node): FunctionNode | undefined {
  const fn = isMemberAccess(node) && keyOf(node) === 'callee' && isArguments(node.object) && thisOwnerOf(node);
  return fn && isFunctionNode(fn) ? fn : undefined;
}

/** They call their function on an element, or on an object that they are given. */
const givesReceiver = /^(on|one|bind|each|click|change|submit|hover|addEventListener)$/;

function isCalledOnObject(use: Node): boolean {
  const [outer, parent] = placed(use);
  if (isConstructed(use) || bindCallOn(use)) return true;
  if (isMemberAccess(parent) && /^(call|apply)$/.test(keyOf(parent) ?? '')) {
    const [, call] = placed(parent);
    const receiver = isCall(call) ? call.arguments[0] : undefined;
    return !!receiver && receiver.type !== 'NullLiteral' && dottedNameOf(receiver) !== 'undefined';
  }
  if (parent.type === 'AssignmentExpression') return isMemberAccess(parent.left);
  if (isCall(parent)) return parent.callee !== outer && givesReceiver.test(keyOf(parent.callee) ?? '');
  return parent.type === 'ObjectProperty';
}

/** Whether this `this` may be the window, as it is in a sloppy function that is called on nothing. */
export function mayBeWindow(node: Node): boolean {
  const fn = node.type === 'ThisExpression' ? thisOwnerOf(node) : undefined;
  if ((fn?.type !== 'FunctionExpression' && fn?.type !== 'FunctionDeclaration') || isStrict(node)) return false;
  const [, parent] = placed(node);
  if (isCall(parent) && /^(\$|jQuery|angular\.element)$/.test(dottedNameOf(parent.callee) ?? '')) return false;
  const [, holder] = placed(fn);
  const id = fn.type === 'FunctionDeclaration' ? fn.id : holder.type === 'VariableDeclarator' ? holder.id : undefined;
  const binding = id?.type === 'Identifier' ? bindingOf(id) : undefined;
  const uses = binding ? usesOf(binding).filter((use) => use !== id) : [fn];
  // One with a prototype is a constructor.
  return !uses.every(isCalledOnObject) && !uses.some((use) => keyOf(accessOn(use) ?? use) === 'prototype');
}

import type { Function as FunctionNode, Node } from '@babel/types';
import { bindingOf, bindingsIn, isFunctionNode } from './scope.js';
import { closest, keyOf, parentOf, walk } from './tree.js';
import { accessOn, isCall, placed, usesOf } from './variables.js';

const hasOwnThis = (node: Node): node is Node =>
  (isFunctionNode(node) && node.type !== 'ArrowFunctionExpression') || /^Class(Private)?Property$/.test(node.type);

/** The function, method or class property whose `this` holds at the node. */
export const thisOwnerOf = (node: Node): Node | undefined => closest(node, hasOwnThis);

function findOwn(fn: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(fn, (node) => {
    if (test(node)) found ??= node;
    return node === fn || !hasOwnThis(node);
  });
  return found;
}

export const ownThisIn = (fn: Node): Node | undefined =>
  hasOwnThis(fn) ? findOwn(fn, (node) => node.type === 'ThisExpression') : undefined;

/** It uses `arguments`, `yield` or the name of its own expression, none of which an arrow function has. */
export function needsFunctionKeyword(fn: FunctionNode): boolean {
  if (fn.type === 'ArrowFunctionExpression') return false;
  const own = fn.type === 'FunctionExpression' && fn.id ? bindingsIn(fn).get(fn.id.name) : undefined;
  const callsItself = own?.declaration === fn && usesOf(own).length > 0;
  return (
    fn.generator || callsItself || !!findOwn(fn, (node) => node.type === 'Identifier' && node.name === 'arguments')
  );
}

/** Whether a function, or its name, stands where it will be called with `new`. */
export function isConstructed(use: Node): boolean {
  const [outer, parent] = placed(use);
  if (parent.type === 'ArrayExpression') return isConstructed(parent);
  if (parent.type === 'NewExpression') return parent.callee === outer;
  if (parent.type === 'ObjectProperty') return keyOf(parent) === 'controller';
  if (parent.type === 'BinaryExpression') return parent.operator === 'instanceof';
  if (isCall(parent)) {
    const { callee } = parent;
    return /^(\$controller|instantiate)$/.test(callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? ''));
  }
  return keyOf(accessOn(use) ?? use) === 'prototype';
}

/** The `fn.bind(x)` around a function or its name, and the `x`. */
export function bindCallOn(fn: Node): { call: Node; receiver: Node } | undefined {
  const access = accessOn(fn);
  const call = access && keyOf(access) === 'bind' ? parentOf(access) : undefined;
  const receiver = call && isCall(call) && call.callee === access && call.arguments.length === 1 && call.arguments[0];
  return call && receiver ? { call, receiver } : undefined;
}

export function returnsIn(code: Node): Extract<Node, { type: 'ReturnStatement' }>[] {
  const found: Extract<Node, { type: 'ReturnStatement' }>[] = [];
  walk(code, (node) => {
    if (node.type === 'ReturnStatement') found.push(node);
    return !isFunctionNode(node);
  });
  return found;
}

export const returnsValue = (fn: FunctionNode): boolean =>
  fn.body.type !== 'BlockStatement' || returnsIn(fn.body).some(({ argument }) => argument);

/** Whether the function does the same when it is written as an arrow function. */
export const canBeArrow = (fn: FunctionNode): boolean =>
  fn.type === 'ArrowFunctionExpression' ||
  (fn.type === 'FunctionExpression' &&
    !ownThisIn(fn) &&
    !needsFunctionKeyword(fn) &&
    !isConstructed(fn) &&
    !isNamedForNew(fn));

function isNamedForNew(fn: Node): boolean {
  const [, parent] = placed(fn);
  const binding = parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && bindingOf(parent.id);
  return !!binding && usesOf(binding).some(isConstructed);
}

/** Whether the set-up may end at this step. */
export function mayExit(step: Node): boolean {
  let exits = false;
  walk(step, (node) => {
    exits ||= node.type === 'ReturnStatement' || node.type === 'ThrowStatement';
    return !isFunctionNode(node);
  });
  return exits;
}

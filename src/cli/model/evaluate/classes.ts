import type { Class, ClassMethod, Node } from '@babel/types';
import { closest, keyOf } from '../../syntax/tree.js';
import type { Environment } from './environment.js';
import { evaluate, keyIn, methodSlot, trace } from './expressions.js';
import { call } from './functions.js';
import { read, write } from './members.js';
import { Closure, Thing } from './values.js';
import type { Value } from './values.js';

export const isClass = (node: Node): node is Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export function constructorOf(node: Node): ClassMethod | undefined {
  const members = isClass(node) ? node.body.body : [];
  return members.find(
    (member): member is ClassMethod => member.type === 'ClassMethod' && member.kind === 'constructor',
  );
}

/** The method that `this.name` is, in the class around it. */
export function ownMethodOf(expression: Node): ClassMethod | undefined {
  if (expression.type !== 'MemberExpression' || expression.object.type !== 'ThisExpression') return undefined;
  const members = closest(expression, isClass)?.body.body ?? [];
  return members.find(
    (member): member is ClassMethod =>
      member.type === 'ClassMethod' && member.kind === 'method' && keyOf(member) === keyOf(expression),
  );
}

/** Sets the fields of an instance, or the static ones if `self` is the class. */
export function initializeFields(closure: Closure, self: Value): void {
  if (!isClass(closure.code)) return;
  const { body } = closure.code;
  const env = closure.env.enter(body, { ...closure.env.frame, self, base: closure.base });
  for (const member of body.body) {
    if (member.type !== 'ClassProperty' && member.type !== 'ClassPrivateProperty') continue;
    if (!member.value || !!member.static !== (self === closure)) continue;
    write(self, member.type === 'ClassProperty' ? keyIn(member, env) : keyOf(member), trace(member.value, env), env);
  }
}

export function evaluateClass(node: Class, outer: Environment): Closure {
  const env = outer.enter(node);
  const closure = new Closure(node, env);
  const prototype = new Thing().with('constructor', closure);
  closure.with('prototype', prototype);
  if (node.id) env.variables.set(node.id.name, { value: closure });
  if (node.superClass) {
    closure.base = evaluate(node.superClass, env);
    const inherited = read(closure.base, 'prototype', env).value;
    if (closure.base instanceof Closure) closure.proto = closure.base;
    if (inherited instanceof Thing) prototype.proto = inherited;
  }
  for (const member of node.body.body) {
    if (member.type !== 'ClassMethod' || member.kind === 'constructor' || member.kind === 'set') continue;
    (member.static ? closure : prototype).props.set(keyIn(member, env) ?? '', methodSlot(member, env, closure.base));
  }
  initializeFields(closure, closure);
  for (const { expression } of [...(node.decorators ?? [])].reverse()) {
    call(evaluate(expression, env), { node: expression, env, self: undefined, args: [{ value: closure, node }] });
  }
  return closure;
}

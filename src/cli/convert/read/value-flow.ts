// Follows a value through variables, fields and the app's own functions, to the places that do something with it.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { thisOwnerOf } from '../../syntax/functions.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { accessOn, isCall, isMemberAccess, placed, usesOf, writerOf } from '../../syntax/variables.js';

export interface Observer {
  /** `access` is `value.key`, or a property of a pattern that takes the value apart. */
  onMember(access: Node): void;
  /** The value is called, or goes where it cannot be followed. */
  onEscape(use: Node): void;
  onEnter?(fn: Node): void;
}

const isClass = (node: Node) => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

/** The code that can reach what is stored on this object, if that is all in one place. */
function holderOf(object: Node): Node | undefined {
  const binding = object.type === 'Identifier' ? bindingOf(object) : undefined;
  const self = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : object;
  const owner = self && unwrap(self).type === 'ThisExpression' ? thisOwnerOf(self) : undefined;
  if (!owner) return undefined;
  if (owner.type === 'ClassMethod') {
    const declared = closest(owner, isClass);
    return declared?.superClass ? undefined : declared;
  }
  const parent = parentOf(owner);
  const id = owner.type === 'FunctionDeclaration' ? owner.id : parent?.type === 'VariableDeclarator' && parent.id;
  const named = id && id.type === 'Identifier' ? bindingOf(id) : undefined;
  return named && usesOf(named).some((use) => keyOf(accessOn(use) ?? use) === 'prototype') ? undefined : owner;
}

/** It is only tested, compared or dropped. */
function isInert(outer: Node, parent: Node): boolean {
  if ('test' in parent && parent.test === outer) return true;
  if (parent.type === 'BinaryExpression') return parent.operator !== 'in';
  return parent.type === 'UnaryExpression' || parent.type === 'ExpressionStatement';
}

export class ValueFlow {
  readonly #seen = new Set<Node>();

  constructor(
    readonly app: Pick<App, 'functionOf'>,
    readonly observer: Observer,
  ) {}

  fromParameter(fn: Node, position: number): void {
    if (!isFunctionNode(fn)) return this.observer.onEscape(fn);
    this.observer.onEnter?.(fn);
    walk(fn, (node) => {
      if (node.type === 'Identifier' && node.name === 'arguments' && thisOwnerOf(node) === fn)
        this.observer.onEscape(node);
    });
    const last = fn.params.at(-1);
    const pattern = fn.params[position] ?? (last?.type === 'RestElement' ? last : undefined);
    if (pattern) this.into(pattern);
  }

  from(expression: Node): void {
    if (this.#seen.has(expression)) return;
    this.#seen.add(expression);
    const [outer, parent] = placed(expression);
    if (isInert(outer, parent)) return;
    if (isMemberAccess(parent) && parent.object === outer) return this.observer.onMember(parent);
    if (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression') return this.from(parent);
    if (parent.type === 'VariableDeclarator') return this.into(parent.id);
    if (parent.type === 'AssignmentExpression') {
      this.into(parent.left);
      return this.from(parent);
    }
    const position = isCall(parent) ? (parent.arguments as Node[]).indexOf(outer) : -1;
    const callee = isCall(parent) && position >= 0 ? this.app.functionOf(parent.callee) : undefined;
    if (callee) this.fromParameter(callee, position);
    else this.observer.onEscape(outer);
  }

  into(target: Node): void {
    if (target.type === 'AssignmentPattern') return this.into(target.left);
    if (target.type === 'ObjectPattern') return target.properties.forEach((one) => this.observer.onMember(one));
    if (target.type === 'TSParameterProperty') {
      const declared = closest(target, isClass);
      const { parameter } = target;
      this.#intoField(declared?.superClass ? undefined : declared, 'name' in parameter && parameter.name, target);
      return this.into(parameter);
    }
    if (isMemberAccess(target)) return this.#intoField(holderOf(unwrap(target.object)), keyOf(target), target);
    const binding = target.type === 'Identifier' ? bindingOf(target) : undefined;
    if (!binding) return this.observer.onEscape(target);
    for (const use of usesOf(binding)) if (!writerOf(use)) this.from(use);
  }

  #intoField(holder: Node | undefined, key: string | false | undefined, target: Node): void {
    if (!holder || !key) return this.observer.onEscape(target);
    walk(holder, (node) => {
      const isRead = isMemberAccess(node) && keyOf(node) === key && !writerOf(node);
      if (isRead) this.from(node);
      else if (node.type === 'ObjectProperty' && keyOf(node) === key && parentOf(node)?.type === 'ObjectPattern')
        this.into(node.value);
    });
  }
}

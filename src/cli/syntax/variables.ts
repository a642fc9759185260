import type { Identifier, Node } from '@babel/types';
import { bindingOf, isFunctionNode } from './scope.js';
import type { Binding } from './scope.js';
import { keyOf, parentOf, unwrap, walk } from './tree.js';
import { scriptOf } from './script.js';

export const contains = (outer: Node, inner: Node): boolean =>
  (outer.start ?? 0) <= (inner.start ?? 0) &&
  (inner.end ?? 0) <= (outer.end ?? 0) &&
  scriptOf(outer) === scriptOf(inner);

/** The node with the casts around it, and what that stands in. */
export function placed(node: Node): [outer: Node, parent: Node] {
  const parent = parentOf(node) as Node;
  return unwrap(parent) === unwrap(node) ? placed(parent) : [node, parent];
}

export const isMemberAccess = (node: Node) =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isCall = (node: Node) => node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export function isCalled(node: Node): boolean {
  const [outer, parent] = placed(node);
  return isCall(parent) && parent.callee === outer;
}

/** The `a.b` around an `a`. */
export function accessOn(node: Node): Node | undefined {
  const [outer, parent] = placed(node);
  return isMemberAccess(parent) && parent.object === outer ? parent : undefined;
}

/** The assignment, declarator, loop or function that gives the node a value, through any destructuring. */
export function writerOf(node: Node): Node | undefined {
  const [outer, parent] = placed(node);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer ? parent : undefined;
    case 'VariableDeclarator':
      return parent.id === outer ? parent : undefined;
    case 'UpdateExpression':
      return parent;
    case 'UnaryExpression':
      return parent.operator === 'delete' ? parent : undefined;
    case 'AssignmentPattern':
      return parent.left === outer ? writerOf(parent) : undefined;
    case 'ObjectProperty':
      return parent.value === outer && parentOf(parent)?.type === 'ObjectPattern' ? writerOf(parent) : undefined;
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return writerOf(parent);
    case 'CatchClause':
      return parent.param === outer ? parent : undefined;
    default:
      return isFunctionNode(parent) && (parent.params as Node[]).includes(outer) ? parent : undefined;
  }
}

/** Whether the node gets a value here, other than by being declared. */
export function isAssigned(node: Node): boolean {
  const writer = writerOf(node);
  return !!writer && writer.type !== 'VariableDeclarator' && writer.type !== 'CatchClause' && !isFunctionNode(writer);
}

const mutators = /^(push|pop|shift|unshift|splice|sort|reverse|set|add|delete|clear)$/;

/** Whether the value, or something in it, changes here. */
export function isChanged(use: Node): boolean {
  const access = accessOn(use);
  return (
    isAssigned(use) || (!!access && ((isCalled(access) && mutators.test(keyOf(access) ?? '')) || isChanged(access)))
  );
}

export const isDeleted = (node: Node): boolean => writerOf(node)?.type === 'UnaryExpression';

export const isTypeNode = (node: Node): boolean =>
  /^TS(Type(Annotation|Parameter\w*|Reference|AliasDeclaration|Literal|Query)|\w+Type|InterfaceDeclaration|ExpressionWithTypeArguments|Declare\w+)$/.test(
    node.type,
  );

/** Tells a variable from a key, a label, and the name that a function or class is declared with. */
export function isVariable(node: Node): node is Identifier {
  if (node.type !== 'Identifier') return false;
  const parent = parentOf(node) as Node;
  const isKey = ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node);
  if (isKey) return 'computed' in parent && !!parent.computed;
  if ('id' in parent && parent.id === node) return parent.type === 'VariableDeclarator';
  return !('label' in parent) && !/^(MetaProperty|Import\w*Specifier)$/.test(parent.type);
}

/** Every use of a variable in the code, its declarators included, by what it refers to. Globals are under `undefined`. */
export function variablesIn(roots: Node[]): Map<Binding | undefined, Identifier[]> {
  const variables = new Map<Binding | undefined, Identifier[]>();
  for (const root of roots) {
    walk(root, (node) => {
      if (isTypeNode(node)) return false;
      if (!isVariable(node)) return;
      const binding = bindingOf(node);
      // A parameter's own declaration is no use of it.
      if (binding?.parameter !== undefined && isFunctionNode(writerOf(node) ?? node)) return;
      if (!variables.has(binding)) variables.set(binding, []);
      variables.get(binding)?.push(node);
    });
  }
  return variables;
}

const usesByScope = new WeakMap<Node, Map<Binding | undefined, Identifier[]>>();

/** Every use of one variable, wherever it is in its scope. */
export function usesOf(binding: Binding): Identifier[] {
  if (!usesByScope.has(binding.scope)) usesByScope.set(binding.scope, variablesIn([binding.scope]));
  return usesByScope.get(binding.scope)?.get(binding) ?? [];
}

/** It keeps the value that it is declared with. */
export const isConstant = (binding: Binding): boolean =>
  usesOf(binding).every((use) => !writerOf(use) || writerOf(use) === binding.declaration);

/** `window.jQuery` for that expression, however it is spaced or cast, and `undefined` for anything but such a path. */
export function dottedNameOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  const start = isMemberAccess(node) && keyOf(node) !== undefined ? dottedNameOf(node.object) : undefined;
  return start && `${start}.${keyOf(node)}`;
}

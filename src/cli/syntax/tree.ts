import { VISITOR_KEYS } from '@babel/types';
import type { Node } from '@babel/types';

type Linked = Node & { parent?: Node };

export const parentOf = (node: Node): Node | undefined => (node as Linked).parent;

export function setParent(node: Node, parent: Node): void {
  (node as Linked).parent = parent;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (!Array.isArray(child)) {
      if (child) children.push(child);
    } else for (const item of child) if (item) children.push(item);
  }
  return children;
}

/** Visits the node and all below it, in source order. Where `visit` gives `false`, it does not go further down. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== false) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** The nearest node above this one that passes the test. */
export function closest<T extends Node>(node: Node, test: (node: Node) => node is T): T | undefined {
  for (let above = parentOf(node); above; above = parentOf(above)) if (test(above)) return above;
  return undefined;
}

/** The expression inside any casts and `!`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or a class member, where it is written out. */
export function keyOf(node: Node): string | undefined {
  // The commonest case by far, which is asked for every call of an app.
  if (node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier')
    return node.property.name;
  const key = 'property' in node ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'StringLiteral' || key?.type === 'NumericLiteral') return String(key.value);
  if (key?.type === 'PrivateName') return `#${key.id.name}`;
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : undefined;
}

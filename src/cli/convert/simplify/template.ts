// Rewrites that make a lowered template shorter, and leave its meaning alone.
import type { BlockHead, NgAttribute, NgLet, NgNode, NgTemplate, TextParts } from '../lower/tree.js';
import { withElse } from './else.js';
import { isSameExpression, simplifyExpression, withoutDoubleNegation } from './expressions.js';

const simplifyParts = (parts: TextParts): TextParts =>
  parts.map((part) => (typeof part === 'string' ? part : simplifyExpression(part)));

const simplifyLet = (declaration: NgLet): NgLet => ({ ...declaration, value: simplifyExpression(declaration.value) });

function simplifyAttribute(attribute: NgAttribute): NgAttribute {
  if (attribute.type === 'text') return { ...attribute, parts: simplifyParts(attribute.parts) };
  if (attribute.type === 'event') return { ...attribute, statements: attribute.statements.map(simplifyExpression) };
  if (!('value' in attribute)) return attribute;
  const value = simplifyExpression(attribute.value);
  if (attribute.type === 'structural')
    return { ...attribute, value, params: attribute.params && simplifyExpression(attribute.params) };
  return { ...attribute, value: attribute.name === 'class.ng-hide' ? withoutDoubleNegation(value) : value };
}

/** `[x]="a" (xChange)="a = $event"` becomes `[(x)]="a"`. */
function withTwoWayBindings(attributes: NgAttribute[]): NgAttribute[] {
  const result: NgAttribute[] = [];
  for (const attribute of attributes) {
    const last = result.at(-1);
    const [first, ...rest] = attribute.type === 'event' ? attribute.statements : [];
    const takesEvent = first?.type === 'assign' && first.value.type === 'name' && first.value.name === '$event';
    if (
      takesEvent &&
      last?.type === 'property' &&
      attribute.name === `${last.name}Change` &&
      isSameExpression(first.target, last.value)
    ) {
      result.splice(-1, 1, { ...last, type: 'two-way' });
      if (rest.length) result.push({ type: 'event', name: attribute.name, statements: rest });
    } else result.push(attribute);
  }
  return result;
}

function simplifyHead(head: BlockHead): BlockHead {
  if (head.type === 'tag') return { ...head, attributes: head.attributes.map(simplifyAttribute) };
  if (head.type === 'for')
    return { ...head, list: simplifyExpression(head.list), track: simplifyExpression(head.track) };
  return 'value' in head ? { ...head, value: simplifyExpression(head.value) } : head;
}

function simplifyNode(node: NgNode, keepsSpace: boolean): NgNode {
  switch (node.type) {
    case 'text':
      return { ...node, parts: simplifyParts(node.parts) };
    case 'let':
      return simplifyLet(node);
    case 'element':
      return {
        ...node,
        attributes: withTwoWayBindings(node.attributes.map(simplifyAttribute)),
        children: simplifyNodes(node.children, keepsSpace || !!node.keepsSpace),
      };
    case 'block':
      return {
        ...node,
        head: simplifyHead(node.head),
        declarations: node.declarations.map(simplifyLet),
        children: simplifyNodes(node.children, keepsSpace),
      };
    default:
      return node;
  }
}

const simplifyNodes = (nodes: NgNode[], keepsSpace: boolean): NgNode[] =>
  withElse(
    nodes.map((node) => simplifyNode(node, keepsSpace)),
    keepsSpace,
  );

export const simplifyTemplate = (template: NgTemplate): NgTemplate => ({
  ...template,
  declarations: template.declarations.map(simplifyLet),
  nodes: simplifyNodes(template.nodes, false),
});

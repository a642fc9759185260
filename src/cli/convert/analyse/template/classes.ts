// The classes that an element's attributes spell out.
import type { Expression } from '../../../syntax/template/index.js';
import { parseBinding } from './parse.js';

export const wordsOf = (text: unknown): string[] => (typeof text === 'string' && text.match(/\S+/g)) || [];

/** The classes that an expression spells out. */
function spelledIn(node: Expression): string[] {
  switch (node.type) {
    case 'literal':
      return wordsOf(node.value);
    case 'object':
      return node.properties.flatMap(({ key }) => wordsOf(key));
    case 'array':
      return node.items.flatMap(spelledIn);
    case 'conditional':
      return [node.then, node.otherwise].flatMap(spelledIn);
    case 'binary':
      return node.operator === '&&' || node.operator === '||' ? [node.left, node.right].flatMap(spelledIn) : [];
    default:
      return [];
  }
}

/** The classes that an expression gives whatever the data. */
function constantIn(node: Expression): string[] {
  if (node.type === 'literal') return wordsOf(node.value);
  if (node.type === 'array') return node.items.flatMap(constantIn);
  return node.type === 'conditional'
    ? constantIn(node.then).filter((name) => constantIn(node.otherwise).includes(name))
    : [];
}

export function toggledBy(expression = ''): string[] {
  if (!expression.trim()) return [];
  const { node } = parseBinding(expression);
  return spelledIn(node).filter((name) => !constantIn(node).includes(name));
}

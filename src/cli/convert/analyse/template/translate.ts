import { hasInterpolation, nodesIn, splitInterpolation } from '../../../syntax/template/index.js';
import type { Expression, HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import { parseBinding } from './parse.js';

/** The element's content, if that is text alone. */
export const textContentOf = ({ children }: HtmlElement): string | undefined =>
  children.every((child) => child.type === 'text')
    ? children.map((child) => (child.type === 'text' ? child.value : '')).join('')
    : undefined;

export const translationKeyOf = ({ value }: HtmlAttribute, element: HtmlElement): string =>
  value.trim() || (textContentOf(element)?.trim() ?? '');

/**
 * angular-translate fills in `{{ }}` before it reads the values, as in `{ name: '{{ user.name }}' }`. Each value is
 * then such a text, or an expression. Braces outside a string give nothing.
 */
export function interpolatedValuesOf(source: string): [key: string, value: string | Expression][] | undefined {
  const holes: string[] = [];
  const marked = splitInterpolation(source)
    .map(({ type, value }) => (type === 'text' ? value : `$$${holes.push(value) - 1}$$`))
    .join('');
  const filled = (text: string): string => text.replace(/\$\$(\d+)\$\$/g, (_all, index) => `{{${holes[index]}}}`);
  const hasHole = (part: Expression): boolean =>
    Object.values(part).some((text) => typeof text === 'string' && hasInterpolation(filled(text)));
  const { node } = parseBinding(marked);
  if (node.type !== 'object') return undefined;
  const entries: [string, string | Expression][] = [];
  for (const { key, value } of node.properties) {
    const text = value.type === 'literal' && typeof value.value === 'string' ? value.value : undefined;
    if (typeof key !== 'string' || (text === undefined && [...nodesIn([value])].some(hasHole))) return undefined;
    entries.push([key, text === undefined ? value : filled(text)]);
  }
  return entries;
}

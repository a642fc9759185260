import { quoted } from '../../../syntax/names.js';
import type { NgAttribute } from '../../lower/tree.js';
import { printExpression } from './expression.js';

/** An attribute as an entry of a component's `host`. */
export function printHostEntry(attribute: NgAttribute): string {
  const entry = (key: string, value: string): string => `${quoted(key)}: ${quoted(value)}`;
  const { name } = attribute;
  if (attribute.type === 'event')
    return entry(`(${name})`, attribute.statements.map((one) => printExpression(one)).join('; '));
  if ('value' in attribute) return entry(`[${name}]`, printExpression(attribute.value));
  return entry(
    name,
    attribute.type === 'text' ? attribute.parts.filter((part) => typeof part === 'string').join('') : '',
  );
}

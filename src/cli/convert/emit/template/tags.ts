import type { BlockHead, NgAttribute, TextParts } from '../../lower/tree.js';
import { escapeAttribute } from './escape.js';
import { precedences, printExpression } from './expression.js';

const lineWidth = 120;

export const printParts = (parts: TextParts, escape: (text: string) => string): string =>
  parts.map((part) => (typeof part === 'string' ? escape(part) : `{{ ${printExpression(part)} }}`)).join('');

export function printAttribute(attribute: NgAttribute): string {
  const { name } = attribute;
  switch (attribute.type) {
    case 'text':
      return attribute.parts.length ? `${name}="${printParts(attribute.parts, escapeAttribute)}"` : name;
    case 'property':
      return `[${name}]="${printExpression(attribute.value)}"`;
    case 'two-way':
      return `[(${name})]="${printExpression(attribute.value)}"`;
    case 'event':
      return `(${name})="${attribute.statements.map((statement) => printExpression(statement)).join('; ')}"`;
    case 'reference':
      return `#${name}`;
    case 'variable':
      return `let-${name}`;
    case 'structural': {
      const { value, otherwise, params } = attribute;
      const clauses = [
        printExpression(value, precedences.conditional),
        otherwise && `else ${otherwise}`,
        params && `params: ${printExpression(params)}`,
      ];
      return `*${name}="${clauses.filter(Boolean).join('; ')}"`;
    }
  }
}

/** `<name a="b"`, on one line or with one attribute a line, and then `end`. */
export function printStartTag(name: string, attributes: NgAttribute[], indent: string, end: '>' | ' />' = '>'): string {
  const words = [name, ...attributes.map(printAttribute)];
  const line = `<${words.join(' ')}${end}`;
  if (indent.length + line.length <= lineWidth || attributes.length < 2) return line;
  return `<${words.join(`\n${indent}  `)}\n${indent}${end.trim()}`;
}

/** What stands before a block's content, and after it. */
export function printBlockEnds(head: BlockHead, indent: string): [open: string, close: string] {
  if (head.type === 'tag') return [printStartTag(head.name, head.attributes, indent), `</${head.name}>`];
  if ('value' in head) return [`@${head.type.replace('-', ' ')} (${printExpression(head.value)}) {`, '}'];
  if (head.type !== 'for') return [`@${head.type} {`, '}'];
  const aliases = head.aliases.map(([alias, name]) => `${alias} = ${name}`).join(', ');
  const clauses = `${head.variable} of ${printExpression(head.list)}; track ${printExpression(head.track)}`;
  return [`@for (${clauses}${aliases && `; let ${aliases}`}) {`, '}'];
}

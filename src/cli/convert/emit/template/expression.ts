import { binaryLevels } from '../../../syntax/template/index.js';
import type { NgExpression } from '../../lower/tree.js';
import { stringLiteral } from './escape.js';

/** How tightly a node binds. `??` counts as a conditional, so that it never mixes with `&&` unbracketed. */
export const precedences = { pipe: 0, conditional: 1, binary: 2, unary: 8, postfix: 9 } as const;

function precedenceOf(node: NgExpression): number {
  if (node.type === 'pipe' || node.type === 'assign' || node.type === 'arrow') return precedences.pipe;
  if (node.type === 'conditional' || node.type === 'unary') return precedences[node.type];
  if (node.type !== 'binary') return precedences.postfix;
  if (node.operator === '??') return precedences.conditional;
  const operator = node.operator === 'in' ? '<' : node.operator;
  return precedences.binary + binaryLevels.findIndex((operators) => operators.includes(operator));
}

const isIdentifier = (text: string): boolean => /^[$A-Za-z_][$\w]*$/.test(text);

const printList = (nodes: NgExpression[]): string => nodes.map((node) => printExpression(node)).join(', ');

function printEntry([key, value]: [string, NgExpression]): string {
  if (!isIdentifier(key)) return `${stringLiteral(key)}: ${printExpression(value)}`;
  return value.type === 'name' && value.name === key && key !== 'this' ? key : `${key}: ${printExpression(value)}`;
}

function printBare(node: NgExpression): string {
  const { postfix, unary, binary, conditional, pipe } = precedences;
  switch (node.type) {
    case 'literal':
      return typeof node.value === 'string' ? stringLiteral(node.value) : String(node.value);
    case 'name':
      return node.name;
    case 'property':
      if (!isIdentifier(node.name))
        return printBare({ ...node, type: 'key', key: { type: 'literal', value: node.name } });
      return `${printExpression(node.object, postfix)}${node.safe ? '?.' : '.'}${node.name}`;
    case 'key':
      return `${printExpression(node.object, postfix)}${node.safe ? '?.' : ''}[${printExpression(node.key)}]`;
    case 'call':
      return `${printExpression(node.callee, postfix)}${node.safe ? '?.' : ''}(${printList(node.args)})`;
    case 'pipe': {
      // In Angular a pipe takes only the last branch of a conditional.
      const input = printExpression(node.input, node.input.type === 'pipe' ? pipe : binary);
      const args = node.args.map((argument) => printExpression(argument, binary)).join(' : ');
      return `${input} | ${node.name}${args && `: ${args}`}`;
    }
    case 'unary':
      if (node.operator === 'void') return `void ${printExpression(node.operand, unary)}`;
      return node.operator + printExpression(node.operand, node.operator === '!' ? unary : postfix);
    case 'binary': {
      const own = precedenceOf(node);
      const continues = node.left.type === 'binary' && node.left.operator === node.operator;
      const [left, right] = node.operator === '??' ? [continues ? own : unary, unary] : [own, own + 1];
      return `${printExpression(node.left, left)} ${node.operator} ${printExpression(node.right, right)}`;
    }
    case 'conditional':
      return `${printExpression(node.test, binary)} ? ${printExpression(node.then, conditional)} : ${printExpression(node.otherwise, conditional)}`;
    case 'assign':
      return `${printExpression(node.target)} ${node.operator} ${printExpression(node.value, node.value.type === 'assign' ? pipe : conditional)}`;
    case 'arrow': {
      // Bare braces would start a block.
      const body = printExpression(node.body, conditional);
      return `(${node.parameter}) => ${body.startsWith('{') ? `(${body})` : body}`;
    }
    case 'array':
      return `[${printList(node.items)}]`;
    case 'object':
      return node.entries.length ? `{ ${node.entries.map(printEntry).join(', ')} }` : '{}';
  }
}

/** It is put in brackets if it binds less tightly than `least`. */
export function printExpression(node: NgExpression, least: number = precedences.pipe): string {
  return precedenceOf(node) < least ? `(${printBare(node)})` : printBare(node);
}

import { binaryLevels } from '../../../ng/index.js';
import type { Expression } from '../../../ng/index.js';
import { at, atom, levels, orElse, sharedKind, untyped } from './code.js';
import type { Code } from './code.js';
import type { Printer } from './printer.js';

type Binary = Extract<Expression, { type: 'binary' }>;

/** TypeScript refuses arithmetic on what it knows to be no number. */
const asNumber = (code: Code): Code => (code.kind && code.kind !== 'number' && isTyped(code) ? untyped(code) : code);

const isTyped = ({ sure, kind, text }: Code): boolean =>
  (!!sure && kind !== 'primitive') || text === 'null' || text === 'undefined';

/** AngularJS counts a missing operand of `-` as 0. */
const orZero = (node: Expression, printer: Printer): Code => orElse(asNumber(printer.print(node)), '0');

export function unaryCode({ operator, operand }: Extract<Expression, { type: 'unary' }>, printer: Printer): Code {
  const text = `${operator}${at(levels.postfix, orZero(operand, printer))}`;
  return { text, level: levels.unary, kind: 'number', sure: true };
}

function joined({ operator }: Binary, left: Code, right: Code, facts: Partial<Code>): Code {
  const level = levels.binary + binaryLevels.findIndex((operators) => operators.includes(operator));
  return { ...facts, text: `${at(level, left)} ${operator} ${at(level + 1, right)}`, level };
}

function logical(node: Binary, printer: Printer, exact: boolean): Code {
  const isAnd = node.operator === '&&';
  const isConstant = ['literal', 'array', 'object'].includes(node.left.type);
  const left = isConstant ? printer.condition(node.left) : printer.print(node.left, exact && isAnd);
  const printRight = (): Code => printer.print(node.right, exact);
  const right = isAnd ? printer.assuming(node.left, printRight) : printRight();
  // What is false is never an object, so the left of `&&` cannot make the whole one.
  const kind = sharedKind(isAnd && !left.kind ? { ...left, kind: 'primitive' } : left, right);
  return joined(node, left, right, { kind, sure: right.sure && (!isAnd || left.sure) });
}

/** Whether `null` and `undefined` come out the same against `other`, which stands on the given side. */
function ignoresMissing({ operator }: Binary, other: Expression, otherCode: Code, isLeft: boolean): boolean {
  if (operator === '==' || operator === '!=') return true;
  if (operator === '===' || operator === '!==') return !!otherCode.sure;
  if (other.type !== 'literal') return false;
  const [first, second] = isLeft ? [Number(other.value), 0] : [0, Number(other.value)];
  return !{ '<': first < second, '>': first > second, '<=': first <= second, '>=': first >= second }[operator as '<'];
}

function comparison(node: Binary, printer: Printer): Code {
  let left = printer.print(node.left, !ignoresMissing(node, node.right, printer.print(node.right), false));
  let right = printer.print(node.right, !ignoresMissing(node, node.left, left, true));
  const isOrder = /[<>]/.test(node.operator);
  const isOdd = (code: Code): boolean => isTyped(code) && !!code.kind && !/^(number|string)$/.test(code.kind);
  const areLiterals = /^['\d(-]|^(true|false)$/.test(left.text) && /^['\d(-]|^(true|false)$/.test(right.text);
  const mayClash = left.sure && right.sure && left.kind && right.kind && (left.kind !== right.kind || areLiterals);
  if (mayClash || (isOrder && isOdd(left)) || /^[[{]/.test(left.text)) left = untyped(left);
  if ((isOrder && isOdd(right)) || /^[[{]/.test(right.text)) right = untyped(right);
  return joined(node, left, right, { kind: 'boolean', sure: true });
}

/** AngularJS's `+` passes over an undefined operand, where JavaScript's gives `NaN` or 'undefined'. */
function sum(node: Binary, printer: Printer): Code {
  const [left, right] = [printer.print(node.left, true), printer.print(node.right, true)];
  const isText = (code: Code): boolean => code.kind === 'string' && !!code.sure;
  const isNumber = (code: Code): boolean => code.kind === 'number' && !!code.sure;
  const kind = isText(left) || isText(right) ? 'string' : isNumber(left) && isNumber(right) ? 'number' : 'primitive';
  if (left.sure && right.sure) {
    return joined(node, kind === 'string' ? left : asNumber(left), right, { kind, sure: true });
  }
  if (isNumber(left)) return joined(node, left, orZero(node.right, printer), { kind, sure: true });
  if (isNumber(right)) return joined(node, orZero(node.left, printer), right, { kind, sure: true });
  const plus = printer.frame.pass.expose('plus', 'borderpost/angular');
  const continues = node.left.type === 'binary' && node.left.operator === '+' && left.level === levels.postfix;
  const head = continues ? left.text.slice(plus.length + 1, -1) : left.text;
  return atom(`${plus}(${head}, ${right.text})`, kind === 'string' ? { kind, sure: true } : {});
}

export function binaryCode(node: Binary, printer: Printer, exact: boolean): Code {
  const number = { kind: 'number', sure: true } as const;
  switch (node.operator) {
    case '&&':
    case '||':
      return logical(node, printer, exact);
    case '+':
      return sum(node, printer);
    case '-':
      return joined(node, orZero(node.left, printer), orZero(node.right, printer), number);
    case '*':
    case '/':
    case '%':
      return joined(node, asNumber(printer.print(node.left, true)), asNumber(printer.print(node.right, true)), number);
    default:
      return comparison(node, printer);
  }
}

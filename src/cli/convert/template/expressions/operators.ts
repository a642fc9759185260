import { binaryLevels } from '../../../syntax/template/index.js';
import type { Expression } from '../../../syntax/template/index.js';
import { at, atom, isMissing, isTyped, levels, orElse, sharedKind, untyped } from './code.js';
import type { Code } from './code.js';
import type { Printer } from './printer.js';

type Binary = Extract<Expression, { type: 'binary' }>;

/** Whether a literal is true, or the literal that `&&` and `||` come down to. */
export function truthOf(node: Expression): boolean | undefined {
  if (node.type === 'literal') return !!node.value;
  if (node.type !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) {
    return node.type === 'array' || node.type === 'object' || undefined;
  }
  const left = truthOf(node.left);
  return left === (node.operator === '&&') ? truthOf(node.right) : left;
}

/** TypeScript refuses arithmetic on what it knows to be no number. */
const asNumber = (code: Code): Code => (isTyped(code) && !(code.kind === 'number' && code.sure) ? untyped(code) : code);

/** AngularJS counts a missing operand of `-` as 0. */
const orZero = (node: Expression, printer: Printer): Code => {
  const code = printer.print(node);
  return orElse(isMissing(code) ? code : asNumber(code), '0');
};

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
  const truth = truthOf(node.left);
  if (truth !== undefined) return printer.print(truth === isAnd ? node.right : node.left, exact);
  const plain = printer.print(node.left, exact && isAnd);
  const left = plain.typed && plain.kind !== 'boolean' ? untyped(plain) : plain;
  const printRight = (): Code => printer.print(node.right, exact);
  const right = isAnd ? printer.assuming(node.left, printRight) : printRight();
  // What is false is never an object, so the left of `&&` cannot make the whole one.
  const kind = sharedKind(isAnd && !left.kind ? { ...left, kind: 'primitive' } : left, right);
  return joined(node, left, right, {
    kind,
    sure: right.sure && (!isAnd || left.sure),
    typed: isTyped(left) && isTyped(right),
  });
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
  const isOdd = (code: Code): boolean => isTyped(code) && !(code.sure && /^(number|string)$/.test(code.kind ?? ''));
  const areLiterals = /^['\d(-]|^(true|false)$/.test(left.text) && /^['\d(-]|^(true|false)$/.test(right.text);
  const mayClash =
    [left, right].every((code) => isTyped(code) && !isMissing(code)) &&
    (left.kind !== right.kind || areLiterals || left.typed || right.typed);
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
    return joined(node, kind === 'string' ? left : asNumber(left), kind === 'string' ? right : asNumber(right), {
      kind,
      sure: true,
    });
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

import type { Expression } from '../../../syntax/template/index.js';
import { exactOperandsOf } from '../../decide/template/missing-values.js';
import type { ExpressionLowering } from './expression.js';
import { binary, isMissing, isTyped, literal, orElse, originOf, sharedKind, untyped } from './value.js';
import type { NgValue } from './value.js';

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

const isText = ({ kind, sure }: NgValue): boolean => kind === 'string' && !!sure;
const isNumber = ({ kind, sure }: NgValue): boolean => kind === 'number' && !!sure;

/** TypeScript refuses arithmetic on what it knows to be no number. */
const asNumber = (value: NgValue): NgValue => (isTyped(value) && !isNumber(value) ? untyped(value) : value);

/** AngularJS counts a missing operand of `-` as 0. */
function orZero(node: Expression, lower: ExpressionLowering): NgValue {
  const value = lower.value(node);
  return orElse(isMissing(value) ? value : asNumber(value), literal(0));
}

export function lowerUnary(
  { operator, operand }: Extract<Expression, { type: 'unary' }>,
  lower: ExpressionLowering,
): NgValue {
  return { type: 'unary', operator, operand: orZero(operand, lower), kind: 'number', sure: true };
}

function logical(node: Binary, lower: ExpressionLowering, exact: boolean): NgValue {
  const isAnd = node.operator === '&&';
  const truth = truthOf(node.left);
  if (truth !== undefined) return lower.value(truth === isAnd ? node.right : node.left, exact);
  const plain = lower.value(node.left, exact && isAnd);
  const left = plain.typed && plain.kind !== 'boolean' ? untyped(plain) : plain;
  const right = (isAnd ? lower.assuming(node.left) : lower).value(node.right, exact);
  // What is false is never an object, so the left of `&&` cannot make the whole one.
  const kind = sharedKind(isAnd && !left.kind ? { kind: 'primitive' } : left, right);
  return binary(left, node.operator, right, {
    kind,
    sure: right.sure && (!isAnd || left.sure),
    typed: isTyped(left) && isTyped(right),
  });
}

/** TypeScript gives these a type of one value, and refuses to compare two that differ. */
const hasLiteralType = (value: NgValue): boolean =>
  value.type === 'literal' || (value.type === 'unary' && value.operator !== '!' && value.operand.type === 'literal');

const isBuiltInPlace = (value: NgValue): boolean => /^(array|object)$/.test(originOf(value).type);

function comparison(node: Binary, lower: ExpressionLowering): NgValue {
  const isOrder = /[<>]/.test(node.operator);
  const [isLeftExact, isRightExact] = exactOperandsOf(node, false);
  // Neither null nor undefined is identical to what is never missing.
  const matters = (other: NgValue): boolean => isOrder || !other.sure;
  let left = lower.value(node.left, isLeftExact && matters(lower.value(node.right)));
  let right = lower.value(node.right, isRightExact && matters(left));
  const isOdd = (value: NgValue): boolean => isTyped(value) && !isText(value) && !isNumber(value);
  const mayClash =
    [left, right].every((value) => isTyped(value) && !isMissing(value)) &&
    (left.kind !== right.kind || [left, right].every(hasLiteralType) || left.typed || right.typed);
  if (mayClash || (isOrder && isOdd(left)) || isBuiltInPlace(left)) left = untyped(left);
  if ((isOrder && isOdd(right)) || isBuiltInPlace(right)) right = untyped(right);
  const isLoose = node.operator === '==' || node.operator === '!=';
  const isAlike = [isText, isNumber].some((is) => is(left) && is(right));
  if (isLoose && !isAlike) lower.lowering.comparesLoosely = true;
  const operator = isLoose && isAlike ? (`${node.operator}=` as '===' | '!==') : node.operator;
  return binary(left, operator, right, { kind: 'boolean', sure: true });
}

/** AngularJS's `+` passes over an undefined operand, where JavaScript's gives `NaN` or 'undefined'. */
function sum(node: Binary, lower: ExpressionLowering): NgValue {
  const [left, right] = [lower.value(node.left, true), lower.value(node.right, true)];
  const kind = isText(left) || isText(right) ? 'string' : isNumber(left) && isNumber(right) ? 'number' : 'primitive';
  const facts = { kind, sure: true } as const;
  if (left.sure && right.sure)
    return kind === 'string' ? binary(left, '+', right, facts) : binary(asNumber(left), '+', asNumber(right), facts);
  if (isNumber(left)) return binary(left, '+', orZero(node.right, lower), facts);
  if (isNumber(right)) return binary(orZero(node.left, lower), '+', right, facts);
  const callee = lower.lowering.expose('plus');
  return { type: 'call', callee, args: [left, right], foldsLeft: true, ...(kind === 'string' && facts) };
}

export function lowerBinary(node: Binary, lower: ExpressionLowering, exact: boolean): NgValue {
  const { operator, left, right } = node;
  const number = { kind: 'number', sure: true } as const;
  switch (operator) {
    case '&&':
    case '||':
      return logical(node, lower, exact);
    case '+':
      return sum(node, lower);
    case '-':
      return binary(orZero(left, lower), operator, orZero(right, lower), number);
    case '*':
    case '/':
    case '%':
      return binary(asNumber(lower.value(left, true)), operator, asNumber(lower.value(right, true)), number);
    default:
      return comparison(node, lower);
  }
}

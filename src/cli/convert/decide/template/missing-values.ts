// A path through a missing object gives `undefined` in AngularJS, while Angular 21's `?.` gives `null`.
import type { BinaryOperator, Expression } from '../../../syntax/template/index.js';

/** Whether `null` and `undefined` come out the same against `other`, which stands on the given side. */
export function ignoresMissing(operator: BinaryOperator, other: Expression, side: 'left' | 'right'): boolean {
  if (operator === '==' || operator === '!=') return true;
  if (other.type !== 'literal') return false;
  if (operator === '===' || operator === '!==') return other.value != null;
  const [first, second] = side === 'left' ? [Number(other.value), 0] : [0, Number(other.value)];
  return !{ '<': first < second, '>': first > second, '<=': first <= second, '>=': first >= second }[operator as '<'];
}

/** Whether each operand must tell the two apart, given whether the result must. */
export function exactOperandsOf(
  { operator, left, right }: Extract<Expression, { type: 'binary' }>,
  exact: boolean,
): [left: boolean, right: boolean] {
  if (operator === '&&' || operator === '||') return [exact && operator === '&&', exact];
  if ('+-*/%'.includes(operator)) return [operator !== '-', operator !== '-'];
  return [!ignoresMissing(operator, right, 'right'), !ignoresMissing(operator, left, 'left')];
}

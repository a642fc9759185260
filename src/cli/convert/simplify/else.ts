// Joins neighbouring `@if` blocks whose conditions exclude each other.
import type { BlockHead, NgBlock, NgExpression, NgNode } from '../lower/tree.js';
import { isSameExpression, mapParts } from './expressions.js';

/** A pipe has state of its own in each place, and every call that may have an effect has a pipe around it. */
function isPure(node: NgExpression): boolean {
  let holds = node.type !== 'pipe' && node.type !== 'assign';
  mapParts(node, (part) => ((holds &&= isPure(part)), part));
  return holds;
}

const opposites: Record<string, string> = { '===': '!==', '==': '!=' };

function denies(one: NgExpression, other: NgExpression): boolean {
  if (one.type === 'unary') return one.operator === '!' && isSameExpression(one.operand, other);
  if (one.type !== 'binary' || other.type !== 'binary' || opposites[one.operator] !== other.operator) return false;
  return isSameExpression(one.left, other.left) && isSameExpression(one.right, other.right);
}

const areOpposite = (one: NgExpression, other: NgExpression): boolean => denies(one, other) || denies(other, one);

/** As `mode === 'edit'` and `mode === 'view'`. With `==`, a number could equal two texts. */
function areOtherCases(one: NgExpression, other: NgExpression): boolean {
  if (one.type !== 'binary' || other.type !== 'binary' || one.operator !== '===' || other.operator !== '===')
    return false;
  const areLiterals = one.right.type === 'literal' && other.right.type === 'literal';
  return areLiterals && isSameExpression(one.left, other.left) && !isSameExpression(one.right, other.right);
}

const factorsOf = (node: NgExpression): NgExpression[] =>
  node.type === 'binary' && node.operator === '&&' ? [node.left, node.right].flatMap(factorsOf) : [node];

const excludes = (one: NgExpression, other: NgExpression): boolean =>
  factorsOf(one).some((a) => factorsOf(other).some((b) => areOpposite(a, b) || areOtherCases(a, b)));

/** The head that goes on from the conditions before it, if it can hold only where none of them does. */
function headAfter(earlier: NgExpression[], value: NgExpression): BlockHead | undefined {
  if (!earlier.length || !earlier.every((one) => excludes(one, value))) return undefined;
  return earlier.some((one) => areOpposite(one, value)) ? { type: 'else' } : { type: 'else-if', value };
}

const isBlank = (node: NgNode | undefined): boolean =>
  node?.type === 'text' &&
  !node.isExact &&
  node.parts.every((part) => typeof part === 'string' && !/[^ \t\n]/.test(part));

/** With `keepsSpace`, white space shows as it is written. */
export function withElse(nodes: NgNode[], keepsSpace: boolean): NgNode[] {
  const result: NgNode[] = [];
  let chain: { last: NgBlock; conditions: NgExpression[] } | undefined;
  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1];
    const startsChain = next?.type === 'block' && next.head.type === 'else-if';
    if (node.type !== 'block' || node.head.type !== 'if' || !isPure(node.head.value) || startsChain) {
      if (!isBlank(node) && node.type !== 'comment') chain = undefined;
      result.push(node);
      continue;
    }
    const { value } = node.head;
    const between = chain ? result.slice(result.lastIndexOf(chain.last) + 1) : [];
    // The white space between the two goes, so each must have some on its other side.
    const canJoin =
      !between.some(isBlank) || (!keepsSpace && [chain?.last, node].every((one) => one?.spacing.every(Boolean)));
    const head = chain && canJoin ? headAfter(chain.conditions, value) : undefined;
    if (head) result.length -= between.length;
    // Angular allows no comment before an `@else`.
    const comments = between.filter(({ type }) => type === 'comment');
    const block = head ? { ...node, head, children: [...comments, ...node.children] } : node;
    result.push(block);
    chain =
      head?.type === 'else' ? undefined : { last: block, conditions: [...((head && chain?.conditions) ?? []), value] };
  }
  return result;
}

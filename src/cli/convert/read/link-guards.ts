// A directive with a tag's name, such as `div`, often acts only on the few elements that its link function picks.
import type { Function as FunctionNode, Node } from '@babel/types';
import type { App, Directive } from '../../model/app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import type { LinkGuard } from './template-app.js';

const [elementAt, attributesAt] = [1, 2];

function isPartOf(link: FunctionNode, parameter: number, access: Node): boolean {
  const object = isMemberAccess(access) ? unwrap(access.object) : undefined;
  const binding = object?.type === 'Identifier' ? bindingOf(object) : undefined;
  return binding?.scope === link && binding.parameter === parameter;
}

/** What an element must have for the test to hold. Only the first of several conditions is sure to run. */
function guardIn(link: FunctionNode, expression: Node): LinkGuard | undefined {
  const test = unwrap(expression);
  if (test.type === 'LogicalExpression') return test.operator === '&&' ? guardIn(link, test.left) : undefined;
  if (test.type === 'BinaryExpression') {
    const value = /^===?$/.test(test.operator) && test.right.type === 'StringLiteral' ? test.right.value : undefined;
    const guard = value ? guardIn(link, test.left) : undefined;
    return guard && 'attribute' in guard ? guard : undefined;
  }
  if (isCall(test)) {
    const [name] = test.arguments;
    const asksForClass = isPartOf(link, elementAt, test.callee) && keyOf(test.callee) === 'hasClass';
    return asksForClass && name?.type === 'StringLiteral' && /^[\w-]+$/.test(name.value)
      ? { className: name.value }
      : undefined;
  }
  const attribute = isPartOf(link, attributesAt, test) ? keyOf(test) : undefined;
  return attribute && !attribute.startsWith('$') ? { attribute } : undefined;
}

/** `undefined` unless all that the directive does stands behind such tests. */
export function linkGuardsOf(app: App, { keys, partial }: Directive): LinkGuard[] | undefined {
  const written = keys.get('link')?.node;
  const link = written && (isFunctionNode(written) ? written : app.functionOf(written));
  const onlyLinks = !partial && [...keys.keys()].every((key) => key === 'link' || key === 'restrict');
  if (!onlyLinks || !link || !isFunctionNode(link) || link.body.type !== 'BlockStatement') return undefined;
  const guardsOf = (statement: Node): (LinkGuard | undefined)[] =>
    statement.type === 'IfStatement'
      ? [guardIn(link, statement.test), ...(statement.alternate ? guardsOf(statement.alternate) : [])]
      : [undefined];
  const guards = link.body.body.flatMap(guardsOf);
  return guards.length && guards.every((guard) => !!guard) ? guards : undefined;
}

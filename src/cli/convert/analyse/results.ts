// Tells from its syntax what kind of value a factory gives.
import type { Function as FunctionNode, Node } from '@babel/types';
import { returnsIn } from '../../syntax/functions.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { dottedNameOf, isConstant } from '../../syntax/variables.js';

const resultsOf = ({ body }: FunctionNode): (Node | null | undefined)[] =>
  body.type === 'BlockStatement' ? returnsIn(body).map(({ argument }) => argument) : [body];

/** What a constant stands for, or else the node itself. */
function valueOf(expression: Node): Node {
  const node = unwrap(expression);
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const declaration = binding && isConstant(binding) ? binding.declaration : undefined;
  if (declaration?.type !== 'VariableDeclarator')
    return declaration?.type === 'FunctionDeclaration' ? declaration : node;
  return declaration.init && declaration.id.type === 'Identifier' ? unwrap(declaration.init) : node;
}

function globalNameOf(node: Node): string {
  let root = node;
  while (root.type === 'MemberExpression') root = root.object;
  return (root.type === 'Identifier' && !bindingOf(root) && dottedNameOf(node)) || '';
}

function isPrimitive(expression: Node | null | undefined): boolean {
  if (!expression) return true;
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].every(isPrimitive);
  if (node.type === 'LogicalExpression') return [node.left, node.right].every(isPrimitive);
  if (node.type !== 'CallExpression')
    return /^((String|Numeric|Boolean|Null|Template)Literal|(Unary|Binary)Expression)$/.test(node.type);
  const { callee } = node;
  const formatter = callee.type === 'MemberExpression' && keyOf(callee) === 'format' && valueOf(callee.object);
  if (formatter && formatter.type === 'NewExpression') return globalNameOf(formatter.callee).startsWith('Intl.');
  return /^(String|Number|parseInt|parseFloat|encodeURIComponent|Math\.\w+|JSON\.stringify)$/.test(
    globalNameOf(callee),
  );
}

/** AngularJS refuses a factory that gives nothing, so only its `return`s count. */
export function givesObject(factory: FunctionNode): boolean {
  const results = resultsOf(factory);
  return results.length > 0 && results.every((result) => result && valueOf(result).type === 'ObjectExpression');
}

/** Whether the filter never gives an object, so that `{{ }}` shows its result as it is. */
export function filterGivesPrimitive(factory: FunctionNode): boolean {
  return resultsOf(factory).every((result) => {
    const filter = result && valueOf(result);
    return (
      !!filter && isFunctionNode(filter) && !filter.async && !filter.generator && resultsOf(filter).every(isPrimitive)
    );
  });
}

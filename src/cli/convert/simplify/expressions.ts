import type { NgExpression } from '../lower/tree.js';

/** The node with each of its parts replaced, and without what was known of its value. */
export function mapParts(node: NgExpression, map: (part: NgExpression) => NgExpression): NgExpression {
  const { type } = node;
  switch (type) {
    case 'literal':
      return { type, value: node.value };
    case 'name':
      return { type, name: node.name };
    case 'property':
      return { type, object: map(node.object), name: node.name, safe: !!node.safe };
    case 'key':
      return { type, object: map(node.object), key: map(node.key), safe: !!node.safe };
    case 'call':
      return { type, callee: map(node.callee), args: node.args.map(map), safe: !!node.safe, foldsLeft: node.foldsLeft };
    case 'pipe':
      return { type, input: map(node.input), name: node.name, args: node.args.map(map) };
    case 'unary':
      return { type, operator: node.operator, operand: map(node.operand) };
    case 'binary':
      return { type, operator: node.operator, left: map(node.left), right: map(node.right) };
    case 'conditional':
      return { type, test: map(node.test), then: map(node.then), otherwise: map(node.otherwise) };
    case 'assign':
      return { type, operator: node.operator, target: map(node.target), value: map(node.value) };
    case 'arrow':
      return { type, parameter: node.parameter, body: map(node.body) };
    case 'array':
      return { type, items: node.items.map(map) };
    case 'object':
      return { type, entries: node.entries.map(([key, value]) => [key, map(value)]) };
  }
}

/** `plus(plus(a, b), c)` becomes `plus(a, b, c)`. */
function flattenCall(node: NgExpression): NgExpression {
  if (node.type !== 'call' || !node.foldsLeft) return node;
  const [first, ...rest] = node.args;
  const continues = first?.type === 'call' && isSameExpression(first.callee, node.callee);
  return continues ? { ...node, args: [...first.args, ...rest] } : node;
}

export const simplifyExpression = (node: NgExpression): NgExpression => flattenCall(mapParts(node, simplifyExpression));

/** For a place where only its truth counts. */
export function withoutDoubleNegation(node: NgExpression): NgExpression {
  const operandOf = (one: NgExpression | undefined) =>
    one?.type === 'unary' && one.operator === '!' ? one.operand : undefined;
  return operandOf(operandOf(node)) ?? node;
}

/** For simplified expressions, whose nodes all list their fields in one order. */
export const isSameExpression = (first: NgExpression, second: NgExpression): boolean =>
  JSON.stringify(first) === JSON.stringify(second);

// Tells from its syntax that a function can neither throw nor change anything.
import type { Function as FunctionNode, Node } from '@babel/types';
import { bindingOf } from '../../syntax/scope.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import type { ControllerAnalysis } from './controller.js';

export function isHarmless(fn: FunctionNode, { owners, shape }: ControllerAnalysis): boolean {
  const isAccessor = (name: string): boolean =>
    shape.definitions.some((one) => one.name === name && !!one.fn && 'kind' in one.fn && one.fn.kind === 'get');
  const all = (...parts: (Node | null | undefined)[]): boolean => parts.every((part) => !part || holds(unwrap(part)));

  function holds(node: Node): boolean {
    switch (node.type) {
      case 'BlockStatement':
        return all(...node.body);
      case 'ReturnStatement':
        return all(node.argument);
      case 'IfStatement':
      case 'ConditionalExpression':
        return all(node.test, node.consequent, node.alternate);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return node.operator !== 'in' && node.operator !== 'instanceof' && all(node.left, node.right);
      case 'UnaryExpression':
        return node.operator !== 'delete' && all(node.argument);
      case 'TemplateLiteral':
        return all(...node.expressions);
      case 'Identifier':
        return node.name === 'undefined' || !!bindingOf(node);
      case 'MemberExpression': {
        // Only the controller and the scope are sure to be there.
        const name = keyOf(node);
        return !!owners.ownerOf(node.object) && !!name && !isAccessor(name);
      }
      default:
        return /^(String|Numeric|Boolean|Null)Literal$/.test(node.type);
    }
  }

  return fn.params.every(({ type }) => type === 'Identifier') && all(fn.body);
}

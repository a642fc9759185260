// The names that a twin gives to the expression of an event or a callback. In Angular they arrive in `$event`.
import type { Expression } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../../libraries/twin.js';

/** `$event` where it stands for those names, and so is no DOM event. */
export const givenLocals: Expression = { type: 'name', name: '$event' };

const missing: Expression = { type: 'literal', value: undefined };

function valueOfName(node: Extract<Expression, { type: 'name' }>, binding: TwinBinding, mayBeAny: boolean): Expression {
  const { locals = [], occasionalLocals = [], renamedLocals = {}, payload } = binding;
  const { name } = node;
  if (name === payload) return givenLocals;
  const renamed = Object.hasOwn(renamedLocals, name) ? renamedLocals[name] : undefined;
  const local: Expression = { type: 'member', object: givenLocals, name: renamed ?? name };
  if (renamed || locals.includes(name)) return local;
  const otherwise = name === '$event' ? missing : node;
  if (occasionalLocals === true ? !mayBeAny : !occasionalLocals.includes(name)) return otherwise;
  const isGiven: Expression = { type: 'binary', operator: '!==', left: local, right: missing };
  const test: Expression = { type: 'binary', operator: '&&', left: givenLocals, right: isGiven };
  return { type: 'conditional', test, then: local, otherwise };
}

/** `aliases` are the names of the controller, which no local hides. */
export function withLocals(expression: Expression, binding: TwinBinding, aliases: readonly string[]): Expression {
  const value = (node: Expression): Expression => visit(node, true);
  /** What is called or assigned to is taken to be the scope's, unless the twin is known to give that name. */
  function visit(node: Expression, isValue: boolean): Expression {
    switch (node.type) {
      case 'name':
        return valueOfName(node, binding, isValue && !aliases.includes(node.name) && node.name !== '$parent');
      case 'member':
        return { ...node, object: visit(node.object, isValue) };
      case 'index':
        return { ...node, object: visit(node.object, isValue), index: value(node.index) };
      case 'call':
        return { ...node, callee: visit(node.callee, false), args: node.args.map(value) };
      case 'filter':
        return { ...node, input: value(node.input), args: node.args.map(value) };
      case 'unary':
        return { ...node, operand: value(node.operand) };
      case 'binary':
        return { ...node, left: value(node.left), right: value(node.right) };
      case 'conditional':
        return { ...node, test: value(node.test), then: value(node.then), otherwise: value(node.otherwise) };
      case 'assign': {
        const target = node.target.type === 'name' ? node.target : visit(node.target, false);
        return { ...node, target, value: value(node.value) };
      }
      case 'array':
        return { ...node, items: node.items.map(value) };
      case 'object':
        return { ...node, properties: node.properties.map((one) => ({ ...one, value: value(one.value) })) };
      default:
        return node;
    }
  }
  return value(expression);
}

// Prints `angular.isDefined(x)` and its like as plain JavaScript where that is the same, and otherwise as the kit's functions.
import type { Node } from '@babel/types';
import { unwrap } from '../../../syntax/tree.js';
import { isCall } from '../../../syntax/variables.js';
import { angularFunctionAt } from '../../analyse/angular-functions.js';
import { runtimeModule } from '../../lower/lowering.js';
import type { Print } from './print-parts.js';

/** Notes an import, and gives the name to use. */
export type Use = (name: string, from: string) => string;

const typesTested: Record<string, string> = { isFunction: 'function', isNumber: 'number', isString: 'string' };

function printTest(name: string, value: string, isNegated = false): string | undefined {
  const type = typesTested[name];
  const is = (holds: boolean): string => (holds === isNegated ? '!==' : '===');
  if (type) return `(typeof (${value}) ${is(true)} '${type}')`;
  return /^is(Un)?defined$/i.test(name) ? `((${value}) ${is(name === 'isUndefined')} undefined)` : undefined;
}

/** The test that a call makes, if it has just one plain argument. */
function printCalledTest(node: Node, print: Print, isNegated?: boolean): string | undefined {
  const name = isCall(node) && angularFunctionAt(unwrap(node.callee));
  const [value, other] = name && isCall(node) ? node.arguments : [];
  if (!name || !value || other || value.type === 'SpreadElement' || !printTest(name, '')) return undefined;
  return printTest(name, print(value), isNegated);
}

/** `angular.extend` differs from `Object.assign` only for a source that a list has keyed, which a literal is not. */
function printPlainExtend(node: Node, print: Print): string | undefined {
  if (!isCall(node) || angularFunctionAt(unwrap(node.callee)) !== 'extend') return undefined;
  const isLiteral = (source: Node): boolean =>
    source.type === 'ObjectExpression' && source.properties.every(({ type }) => type !== 'SpreadElement');
  return node.arguments.slice(1).every(isLiteral)
    ? `Object.assign(${node.arguments.map(print).join(', ')})`
    : undefined;
}

/** For a printer's `rewrite`. It gives nothing for any other node. */
export function printAngularFunction(node: Node, print: Print, use: Use): string | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return printCalledTest(unwrap(node.argument), print, true);
  if (isCall(node)) return printCalledTest(node, print) ?? printPlainExtend(node, print);
  const name = angularFunctionAt(node);
  if (!name) return undefined;
  if (name === 'isArray') return 'Array.isArray';
  const test = printTest(name, 'value');
  return test ? `((value?: unknown) => ${test})` : use(name === 'element' ? 'wrapElement' : name, runtimeModule);
}

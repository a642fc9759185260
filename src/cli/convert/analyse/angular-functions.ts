// Finds the calls of `angular.copy` and its like, and the uses of the global `angular` that have no other form.
import type { Node } from '@babel/types';
import { bindingOf } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import {
  accessOn,
  isAssigned,
  isCall,
  isMemberAccess,
  isTypeNode,
  isVariable,
  placed,
  variablesIn,
} from '../../syntax/variables.js';

/** Each has a twin of its name in the kit. */
const kitFunctions = new Set(
  'copy element equals extend forEach fromJson identity isDate isElement isObject lowercase merge noop toJson uppercase'.split(
    ' ',
  ),
);

/** Each is one of JavaScript's own tests. */
const plainTests = new Set(['isArray', 'isDefined', 'isFunction', 'isNumber', 'isString', 'isUndefined']);

/** The methods of a wrapped element that only AngularJS can answer. */
export const asksAngularJs = /^(scope|isolateScope|controller|injector)$/;

/** The global, or an import or a wrapper's parameter of that name. */
export function isAngular(node: Node): boolean {
  if (isMemberAccess(node)) {
    const object = unwrap(node.object);
    return keyOf(node) === 'angular' && object.type === 'Identifier' && object.name === 'window' && !bindingOf(object);
  }
  if (!isVariable(node) || node.name !== 'angular') return false;
  const binding = bindingOf(node);
  return !binding || binding.parameter !== undefined || /^(TS)?Import/.test(binding.declaration.type);
}

/** The `copy` of `angular.copy`, if converted code does without AngularJS there. */
export function angularFunctionAt(node: Node): string | undefined {
  if (!isMemberAccess(node) || !isAngular(unwrap(node.object)) || isAssigned(node) || accessOn(node)) return undefined;
  const name = keyOf(node) ?? '';
  // The twin is another function, so a comparison with it would fail.
  const [, parent] = placed(node);
  const isCompared = parent.type === 'BinaryExpression';
  const asked = name === 'element' && isCall(parent) && accessOn(parent);
  if (asked && asksAngularJs.test(keyOf(asked) ?? '')) return undefined;
  return !isCompared && (kitFunctions.has(name) || plainTests.has(name)) ? name : undefined;
}

/** The names of the kit's functions that the code also gives to variables, as in `var copy = angular.copy(x)`. */
export const shadowedFunctionsIn = (code: Node[]): string[] =>
  [...variablesIn(code).keys()].flatMap((binding) => (binding && kitFunctions.has(binding.name) ? binding.name : []));

export function remainingUsesOfAngular(code: readonly Node[]): Node[] {
  const found: Node[] = [];
  for (const root of code) {
    walk(root, (node) => {
      if (isTypeNode(node) || angularFunctionAt(node)) return false;
      return isAngular(node) ? (found.push(accessOn(node) ?? node), false) : undefined;
    });
  }
  return found;
}

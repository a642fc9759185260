// A directive that a loop or a helper makes sees that code's arguments, which differ from one directive to the next.
import type { Directive } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { isConstant, variablesIn } from '../../syntax/variables.js';

/** The value that such an argument, or a constant made from one, has for this directive. */
export function givenConstantOf(directive: Directive, binding: Binding): string | number | boolean | undefined {
  const isParameter = (one: Binding | undefined): boolean =>
    one?.parameter !== undefined && one.scope === binding.scope;
  const isGiven = isParameter(binding) || [...variablesIn([binding.declaration]).keys()].some(isParameter);
  if (!isFunctionNode(binding.scope) || !isGiven || !isConstant(binding)) return undefined;
  const value = directive.valueSeenByLink?.(binding);
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

// Selectors in a directive's code that name an attribute of AngularJS's, which an element that Angular renders does not have.
import type { Node } from '@babel/types';
import { keyOf } from '../../syntax/tree.js';
import { isCall, placed } from '../../syntax/variables.js';
import { literalTextOf } from '../read/directive-element.js';

const takesSelector =
  /^(\$|jQuery|element|find|children|closest|parents?|siblings|filter|not|is|has|on|matches|querySelector(All)?)$/;
const model = /\[(data-)?ng-model\]/;
/** As in `a[ui-sref]`. An outlet keeps its attribute. */
const legacyAttribute = /\[(data-)?(ng-|ui-(?!view))/;

function selectorAt(node: Node): string | undefined {
  const text = literalTextOf(node);
  const call = text?.includes('[') ? placed(node)[1] : undefined;
  const name = call && isCall(call) && (call.callee.type === 'Identifier' ? call.callee.name : keyOf(call.callee));
  return name && takesSelector.test(name) ? text : undefined;
}

/** In place of `[ng-model]` it asks for the two classes of which every field has one, in either framework. */
export function selectorForFields(node: Node): string | undefined {
  const selector = selectorAt(node);
  if (!selector || !model.test(selector) || selector.includes('(')) return undefined;
  const variantsOf = (part: string): string[] =>
    model.test(part) ? ['.ng-untouched', '.ng-touched'].map((name) => part.replace(model, name)) : [part];
  return selector
    .split(/\s*,\s*/)
    .flatMap(variantsOf)
    .join(', ');
}

/** The selector, if it would no longer find what it did. */
export function staleSelectorAt(node: Node): string | undefined {
  const selector = selectorForFields(node) ?? selectorAt(node);
  return selector && legacyAttribute.test(selector) ? selector : undefined;
}

import type { Expression } from '../../syntax/template/index.js';
import { parseNgRepeat } from '../analyse/template/ng-repeat.js';
import type { ScopedBlock } from '../decide/template/scoped-tree.js';
import { blockAround, unspaced } from './context.js';
import type { BlockLowering } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import { assignment, variable } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import { openLoop } from './loop.js';
import { isBox, shownBy } from './spacing.js';
import type { NgAttribute, NgElement, Spacing } from './tree.js';

/** White space between rows shows if they are inline, and it changes the text of rows that have none at their ends. */
function rowSpacing({ element, last }: ScopedBlock, spacing: Spacing): Spacing {
  const [start, end] = [shownBy(element).children[0], shownBy(last).children.at(-1)];
  const isPadded =
    (start?.type === 'text' && /^\s/.test(start.value)) || (end?.type === 'text' && /\s$/.test(end.value));
  return isBox(element) && isPadded ? spacing : unspaced;
}

/** `as shown`, or `shown = (list | filter)`, gives the scope the list. The answer is how the loop reads it. */
function keepList(target: Expression, list: NgValue, bindings: ScopeBindings): [NgValue, keeper?: NgElement] {
  const { lowering, scope } = bindings;
  if (target.type === 'name' && scope.constants.has(target.name)) {
    lowering.variablesOf(scope).declarations.push({ type: 'let', name: target.name, value: list });
    return [variable(target.name)];
  }
  lowering.declare('BpKeep');
  const keep = assignment(bindings.expressions(true).target(target), variable('$event'));
  const attributes: NgAttribute[] = [
    { type: 'property', name: 'bpKeep', value: list },
    { type: 'event', name: 'bpKeepChange', statements: [keep] },
  ];
  return [
    bindings.expressions().value(target),
    { type: 'element', name: 'ng-container', attributes, children: [], isEmpty: true },
  ];
}

export const lowerNgRepeat: BlockLowering = (block, outerSpacing, context) => {
  const { lowering } = context;
  const repeat = parseNgRepeat(block.attribute.value);
  const bindings = new ScopeBindings(lowering, block.scope);
  const list = bindings.value(repeat.list, repeat.target && !repeat.list.oneTime ? 'exact' : 'list');
  const [collection, keeper] = repeat.target ? keepList(repeat.target, list, bindings) : [list];
  const head = openLoop(block.inner, collection, lowering, !repeat.track);
  if (repeat.track) head.track = new ScopeBindings(lowering, block.inner).expressions().value(repeat.track);
  // Between the rows of a loop there is no white space for an inner block to hide its own in.
  const spacing = rowSpacing(block, outerSpacing);
  const loop = blockAround(block, head, spacing, context);
  head.aliases = [...lowering.variablesOf(block.inner).aliases].map(([name, alias]) => [alias, name]);
  return keeper ? [{ ...keeper, isSpaced: spacing[0] }, loop] : [loop];
};

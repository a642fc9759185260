import { attributeOf, parseOptions, pathOf } from '../../syntax/template/index.js';
import { parseBinding } from '../analyse/template/parse.js';
import { elementsAround } from '../read/template.js';
import { spaced } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import { binary, literal, property, variable } from './expressions/value.js';
import { openLoop } from './loop.js';
import type { Lowering } from './lowering.js';
import type { Tag } from './tag.js';
import type { BlockHead, NgAttribute, NgBlock, NgElement, NgNode } from './tree.js';

/** An `<option>` that the template writes out. */
export function lowerOption(tag: Tag): void {
  const { element, lowering } = tag;
  if (element.name !== 'option') return;
  if (tag.has('ngValue')) {
    lowering.declare('BpOption');
    tag.bind('bpValue', tag.takeValue('ngValue', 'exact'));
    tag.set('bpWritten');
  } else if (elementsAround(element, lowering.analysis.document).some((outer) => attributeOf(outer, 'ngOptions'))) {
    // Beside `ng-options`, the empty option stands for null.
    tag.bind('bpValue', literal(null));
  }
}

const block = (head: BlockHead, ...children: NgNode[]): NgBlock => ({
  type: 'block',
  head,
  declarations: [],
  children,
  spacing: spaced,
});

function inGroups(
  loop: Extract<BlockHead, { type: 'for' }>,
  option: NgElement,
  groupBy: string,
  lowering: Lowering,
): NgBlock {
  const [, ...path] = pathOf(parseBinding(groupBy).node) ?? [];
  const name = lowering.names.next('group');
  const label = property(variable(name), 'label');
  const options = block({ ...loop, list: property(variable(name), 'items') }, option);
  const attributes: NgAttribute[] = [{ type: 'property', name: 'label', value: label }];
  const group: NgElement = { type: 'element', name: 'optgroup', attributes, children: [options], isLoose: true };
  const list = lowering.pipe(loop.list, 'bpGroups', literal(path.join('.')));
  return block(
    { type: 'for', variable: name, list, track: binary(label, '??', variable('$index')), aliases: [] },
    block({ type: 'if', value: binary(label, '===', literal(undefined)) }, options),
    block({ type: 'if', value: binary(label, '!==', literal(undefined)) }, group),
  );
}

export function lowerNgOptions(tag: Tag): void {
  const attribute = tag.take('ngOptions');
  const { node, lowering, context } = tag;
  if (!attribute || !node.inner) return;
  const { collection, item, select = item, label, disableWhen, groupBy, trackBy } = parseOptions(attribute.value);
  const [, ...path] = (trackBy && pathOf(parseBinding(trackBy).node)) || [];
  if (path.length) tag.set('bpTrackBy', path.join('.'));

  const head = openLoop(node.inner, tag.bindings.value(collection, 'list'), lowering);
  const perItem = new ScopeBindings(lowering, node.inner);
  const attributes: NgAttribute[] = [{ type: 'property', name: 'bpValue', value: perItem.value(select, 'exact') }];
  if (disableWhen) attributes.push({ type: 'property', name: 'disabled', value: perItem.value(disableWhen, 'truth') });
  const option: NgElement = {
    type: 'element',
    name: 'option',
    attributes,
    children: [{ type: 'text', parts: [perItem.value(label)] }],
  };
  lowering.declare('BpOption');
  tag.content = [
    ...context.lowerSiblings(node.children, context),
    groupBy ? inGroups(head, option, groupBy, lowering) : block(head, option),
  ];
  tag.isLoose = true;
}

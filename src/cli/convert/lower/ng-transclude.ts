// The place in a part's template where its user's content goes. What the element holds is the fallback.
import { isBlank } from '../../syntax/template/index.js';
import { slotShownBy } from '../read/slots.js';
import { call } from './expressions/value.js';
import type { Tag } from './tag.js';
import type { NgAttribute } from './tree.js';

export function lowerNgTransclude(tag: Tag): void {
  const { element, lowering, node, context } = tag;
  const { transclusion } = lowering.analysis.app;
  const slot = slotShownBy(element);
  if (!transclusion || slot === undefined) return;
  tag.take('ngTransclude');
  tag.take('ngTranscludeSlot');
  const children = element.children.every(isBlank) ? [] : context.lowerSiblings(node.children, context);
  const selector = transclusion.slots[slot];
  const named = (name: string): NgAttribute[] => (selector ? [{ type: 'text', name, parts: [selector] }] : []);
  const rest = { type: 'element', children, isEmpty: !children.length } as const;
  if (!transclusion.isDeferred)
    return void (tag.content = [{ ...rest, name: 'ng-content', attributes: named('select') }]);
  lowering.declare('BpTransclude');
  const given: NgAttribute = {
    type: 'property',
    name: 'bpTransclude',
    value: call(lowering.queryContent('BpContent')),
  };
  tag.content = [{ ...rest, name: 'ng-template', attributes: [given, ...named('bpSelect')] }];
}

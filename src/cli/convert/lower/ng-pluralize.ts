import { isPluralSetting, pluralOf } from '../analyse/template/ng-pluralize.js';
import { spaced } from './context.js';
import { list, literal } from './expressions/value.js';
import type { Tag } from './tag.js';
import type { BlockHead, NgBlock, NgNode } from './tree.js';

const block = (head: BlockHead, children: NgNode[], spacing = spaced): NgBlock => ({
  type: 'block',
  head,
  declarations: [],
  children,
  spacing,
});

export function lowerNgPluralize(tag: Tag): void {
  const { element, bindings, lowering } = tag;
  const plural = tag.take('ngPluralize') && pluralOf(element);
  if (!plural) return;
  for (const { key } of tag.rest) if (isPluralSetting(key, element)) tag.take(key);
  const { count, offset, messages } = plural;
  const listed = [...messages.keys()].filter((key) => String(parseFloat(key)) === key).map((key) => literal(+key));
  const args = offset ? [list(listed), literal(offset)] : listed.length ? [list(listed)] : [];
  const cases = [...messages].map(([key, text]) =>
    block(
      { type: 'case', value: literal(key) },
      [{ type: 'text', parts: bindings.text(text), isExact: true }],
      [false, false],
    ),
  );
  const value = lowering.pipe(bindings.value(count), 'bpPlural', ...args);
  tag.content = [block({ type: 'switch', value }, cases, [false, false])];
}

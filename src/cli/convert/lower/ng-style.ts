import { dashed } from '../../syntax/template/index.js';
import { listedEntriesOf } from './listed-entries.js';
import type { Tag } from './tag.js';
import { isHeld } from './expressions/guarded-calls.js';

export function lowerNgStyle(tag: Tag): void {
  const source = tag.take('ngStyle')?.value;
  if (!source?.trim()) return;

  const styles = listedEntriesOf(source, /^[a-z][a-z-]*$/i)?.map(
    ([key, node]) => [dashed(key), tag.bindings.value({ node, oneTime: false })] as const,
  );
  if (styles?.every(([, value]) => value.kind === 'string' && !isHeld(value)))
    for (const [name, value] of styles) tag.bind(`style.${name}`, value);
  else tag.bind('style', tag.lowering.pipe(tag.bindings.value(source, 'list'), 'bpStyles'));
}

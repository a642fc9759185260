import { dashed } from '../../syntax/template/index.js';
import { listedEntriesOf } from './listed-entries.js';
import type { Tag } from './tag.js';

export function lowerNgStyle(tag: Tag): void {
  const source = tag.take('ngStyle')?.value;
  if (!source?.trim()) return;
  const lower = tag.bindings.expressions();
  const styles = listedEntriesOf(source, /^[a-z][a-z-]*$/i)?.map(
    ([key, node]) => [dashed(key), lower.value(node)] as const,
  );
  if (styles?.every(([, { kind }]) => kind === 'string'))
    for (const [name, value] of styles) tag.bind(`style.${name}`, value);
  else tag.bind('style', tag.lowering.pipe(tag.bindings.value(source, 'list'), 'bpStyles'));
}

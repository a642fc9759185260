// A twin has an input for each name that it may inherit. Where nothing around it has that name, nothing is bound.
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { TemplateDocument, TemplateSource } from '../../read/template.js';
import type { ForeignDirective } from './foreign.js';
import { namesOn } from './names.js';
import type { BoundAttribute, TwinUse } from './twins.js';

export function withoutAbsentNames(
  twins: Map<HtmlElement, TwinUse[]>,
  document: TemplateDocument,
  foreign: ForeignDirective[],
  { lacks }: TemplateSource,
): Map<HtmlElement, TwinUse[]> {
  const mayPublish = ({ open, twin }: ForeignDirective): boolean => (twin ? !!twin.publishes?.length : !!open);
  if (!lacks || foreign.some(mayPublish)) return twins;
  let mentioned: Set<string> | undefined;
  function isAbsent({ binding: { isInherited, mode, attribute: name } }: BoundAttribute): boolean {
    if (!isInherited || mode !== 'value' || name.startsWith('$') || !lacks?.(name)) return false;
    mentioned ??= new Set(document.all.flatMap((node) => namesOn(node, true)));
    return !mentioned.has(name);
  }
  const present = (use: TwinUse): TwinUse => ({ ...use, bound: use.bound.filter((one) => !isAbsent(one)) });
  const isHandedBack = [...twins.values()]
    .flat()
    .some(({ twin }) => twin.bindings.some((one) => one.isInherited && one.mode !== 'value'));
  return isHandedBack ? twins : new Map([...twins].map(([element, uses]) => [element, uses.map(present)]));
}

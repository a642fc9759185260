import { hasInterpolation } from '../../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import { parseNgRepeat } from '../../../analyse/template/ng-repeat.js';
import { alternativesIn } from '../../../analyse/template/structure.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause } from '../../../read/template-cause.js';
import type { ElementRule } from './refuse.js';

/** Whether Angular has an `ng-switch` or an `ng-messages` around a node, with no island between. */
export interface Choosers {
  inSwitch?: boolean;
  inMessages?: boolean;
}

const hasOuterBlock = ({ attributes }: HtmlElement): boolean =>
  attributes.some(({ key }) => /^ng(If|Repeat|Switch(When|Default))/.test(key));

export function refusalOfBlock(
  { key, name, value }: HtmlAttribute,
  element: HtmlElement,
  { inSwitch, inMessages }: Choosers,
  { document, elsePairs, ifPairs }: TemplateAnalysis,
): IslandCause | undefined {
  if ((key.startsWith('ngSwitch') && !inSwitch) || (key.startsWith('ngMessage') && !inMessages))
    return causeOf(name, 'stray-branch', name);
  if (key.startsWith('ngRepeat')) {
    const { assigns, list, alias } = parseNgRepeat(value);
    if (assigns && (list.oneTime || alias)) return causeOf(name, 'repeat-assigned-twice');
  }
  const owner = document.parents.get(element);
  const pair = key === 'bpIf' ? elsePairs.get(element) : undefined;
  if (pair && [pair.allowed, pair.refused].some(hasOuterBlock))
    return { ...causeOf('bp-else', 'else-with-block'), owner };
  // Angular shows the other template at the place of the first.
  if (key === 'bpElse' && !ifPairs.get(element)?.isAdjacent)
    return { ...causeOf('bp-else', 'else-out-of-place'), owner };
  return undefined;
}

export const refuseMessages: ElementRule = (candidate) => {
  const { element } = candidate;
  if (!candidate.has('ngMessages')) return undefined;
  const several = ['ngMessagesMultiple', 'multiple'].find((key) => candidate.has(key));
  if (several && !/^(true|false|multiple|)$/.test(candidate.textOf(several) ?? ''))
    return candidate.refuse(several, 'messages-multiple-value');
  const computed = alternativesIn(element.children, 'ngMessages').find(({ attribute }) =>
    hasInterpolation(attribute.value),
  );
  return computed && { ...causeOf(computed.attribute.name, 'messages-change'), owner: element };
};

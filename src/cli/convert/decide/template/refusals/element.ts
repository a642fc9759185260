import type { HtmlAttribute, HtmlElement } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { refuseAttributes, refuseNgValue } from './attributes.js';
import { refuseMessages } from './blocks.js';
import { refuseContestedClasses, refuseRivals } from './classes.js';
import { refuseNonBindable, refusePluralize, refuseTranslate } from './content.js';
import { refuseField, refuseForm } from './forms.js';
import { refuseLink, refuseLinkActive, refuseOutlet, refusePermits } from './links.js';
import { Candidate } from './refuse.js';
import type { ElementRule } from './refuse.js';

const rules: ElementRule[] = [
  refuseOutlet,
  refuseNonBindable,
  refusePluralize,
  refuseTranslate,
  refuseMessages,
  refuseForm,
  refuseField,
  refuseLink,
  refuseLinkActive,
  refusePermits,
  refuseNgValue,
  refuseContestedClasses,
  refuseRivals,
  refuseAttributes,
];

/** The first reason why the element has no translation. Whatever passes here, lowering must be able to translate. */
export function refusalOfElement(
  element: HtmlElement,
  attributes: HtmlAttribute[],
  analysis: TemplateAnalysis,
): IslandCause | undefined {
  const candidate = new Candidate(element, attributes, analysis);
  for (const rule of rules) {
    const cause = rule(candidate);
    if (cause) return cause;
  }
  return undefined;
}

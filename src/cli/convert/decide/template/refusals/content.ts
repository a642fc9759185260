import { hasInterpolation } from '../../../../syntax/template/index.js';
import { pluralOf } from '../../../analyse/template/ng-pluralize.js';
import { interpolatedValuesOf, translationKeyOf } from '../../../analyse/template/translate.js';
import { causeOf } from '../../../read/template-cause.js';
import type { ElementRule } from './refuse.js';

export const refuseNonBindable: ElementRule = (candidate) =>
  candidate.has('ngNonBindable') &&
  candidate.attributes.some(
    ({ key, value }) => key !== 'ngNonBindable' && (key.startsWith('ng') || hasInterpolation(value)),
  )
    ? candidate.refuse('ngNonBindable', 'non-bindable-directives')
    : undefined;

export const refusePluralize: ElementRule = (candidate) =>
  candidate.has('ngPluralize') && !pluralOf(candidate.element) ? causeOf('ng-pluralize', 'ng-pluralize') : undefined;

export const refuseTranslate: ElementRule = (candidate) => {
  const { element, attributes, analysis } = candidate;
  const attribute = attributes.find(({ key }) => key === 'translate');
  if (!attribute || !analysis.libraries.converts('translate', element)) return undefined;
  if (!translationKeyOf(attribute, element)) return candidate.refuse('translate', 'translate-key-in-markup');
  const values = candidate.textOf('translateValues');
  if (values === undefined) return undefined;
  if (attributes.some(({ key }) => /^translateValue[A-Z]/.test(key)))
    return candidate.refuse('translateValues', 'translate-values-mixed');
  return hasInterpolation(values) && !interpolatedValuesOf(values)
    ? candidate.refuse('translateValues', 'translate-values-braces')
    : undefined;
};

import { hasInterpolation } from '../../syntax/template/index.js';
import { interpolatedValuesOf, translationKeyOf } from '../analyse/template/translate.js';
import { record } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { Tag } from './tag.js';

function valuesIn(source: string, { bindings }: Tag): NgValue {
  if (!hasInterpolation(source)) return bindings.value(source);
  return record(
    interpolatedValuesOf(source)?.map(([key, value]) => [
      key,
      typeof value === 'string' ? bindings.joined(value) : bindings.value({ node: value, oneTime: false }, 'exact'),
    ]),
  );
}

export function lowerTranslate(tag: Tag): void {
  const { element, lowering } = tag;
  const attribute = lowering.analysis.libraries.converts('translate', element) && tag.take('translate');
  if (!attribute) return;
  lowering.declare('BpTranslate');
  tag.set('bpTranslate', translationKeyOf(attribute, element));

  const values = tag.take('translateValues');
  const singles = [...tag.rest].filter(({ key }) => /^translateValue[A-Z]/.test(key));
  const entries = singles.map(({ key, value }) => {
    tag.take(key);
    const name = key.replace(/^translateValue(.)/, (_all, first: string) => first.toLowerCase());
    return [name, tag.bindings.joined(value)] as const;
  });
  if (values || entries.length) tag.bind('bpTranslateValues', values ? valuesIn(values.value, tag) : record(entries));
}

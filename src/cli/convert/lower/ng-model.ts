import { attributeOf, splitInterpolation } from '../../syntax/template/index.js';
import { fieldTypeOf, isLiteralLimit, limitKeys } from '../analyse/template/attributes.js';
import { elementsAround } from '../read/template.js';
import type { Tag } from './tag.js';

/** The types of input that need a directive beside `bpModel`. */
const typedFields: [types: RegExp, directive: string][] = [
  [/^(date|datetime-local|time|month|week)$/, 'BpDateField'],
  [/^range$/, 'BpRangeField'],
];

function lowerSettings(tag: Tag): void {
  for (const key of limitKeys) {
    const limit = tag.take(key);
    if (!limit) continue;
    const name = key.replace('ng', 'bp');
    if (isLiteralLimit(limit)) tag.set(name, limit.value);
    // A limit is an expression, but is often written in braces as well.
    else tag.bind(name, tag.bindings.value(splitInterpolation(limit.value.trim())[0]?.value ?? ''));
  }
  if (tag.take('ngTrim')?.value === 'false') tag.set('bpTrim', 'false');
  tag.bind('bpTrueValue', tag.takeValue('ngTrueValue'));
  tag.bind('bpFalseValue', tag.takeValue('ngFalseValue'));
  const holders = [tag.element, ...elementsAround(tag.element, tag.lowering.analysis.document)];
  const options = holders.map((one) => attributeOf(one, 'ngModelOptions')).find(Boolean);
  tag.take('ngModelOptions');
  if (options) tag.bind('bpModelOptions', tag.bindings.value(options.value));
}

export function lowerNgModel(tag: Tag): void {
  const { bindings } = tag;
  const change = tag.take('ngChange');
  const model = tag.take('ngModel');
  // The fields inside it take them.
  if (!model) return void tag.take('ngModelOptions');
  tag.lowering.declare('BpModel');
  const ofType = typedFields.find(([types]) => types.test(fieldTypeOf(tag.element)));
  if (ofType) tag.lowering.declare(ofType[1]);
  if (ofType) tag.set(ofType[1].replace('Bp', 'bp'));
  const afterChange = () => (change ? bindings.statements(change.value, { late: true }) : []);
  tag.bindBothWays('bpModel', bindings.value(model.value, 'exact'), model.value, afterChange);
  const value = tag.takeValue('ngValue', 'exact');
  if (value) tag.take('value');
  tag.bind('bpValue', value);
  tag.bind('attr.value', value);
  lowerSettings(tag);
  tag.addFromLibraries('ngModel');
}

import {
  attributeOf,
  hasInterpolation,
  parseOptions,
  pathOf,
  splitInterpolation,
} from '../../../syntax/template/index.js';
import type { HtmlAttribute } from '../../../syntax/template/index.js';
import { bindingCode, handlerStatements, parseBinding, targetCode } from '../expressions/bindings.js';
import type { Code } from '../expressions/code.js';
import { convertNodes } from './nodes.js';
import { deeper } from './place.js';
import { openLoop } from './repeat.js';
import { startTag } from './tag.js';
import type { Tag } from './tag.js';

const textTypes = /^(text|search|tel|password|email|url|number|hidden|color)$/;
const modelOptions = new Set(['updateOn', 'debounce', 'allowInvalid']);

/** `[(name)]`, or its two halves where the target needs creating or is read in another way. */
function bindBothWays(tag: Tag, name: string, read: Code, target: string, after: string[] = []): void {
  const isPlain = read.text === target;
  tag.add(isPlain ? `[(${name})]` : `[${name}]`, read.text);
  const statements = isPlain ? after : [`${target} = $event`, ...after];
  if (statements.length) tag.add(`(${name}Change)`, statements.join('; '));
}

export function convertForm(tag: Tag): void {
  const inner = tag.take('ngForm');
  if (!inner && tag.element.name !== 'form') return;
  tag.pass.declare('BpForm');
  const name = attributeOf(tag.element, 'name') ?? inner;
  if (!name?.value.trim()) return tag.add('bpForm');
  if (hasInterpolation(name.value)) throw tag.refuse(name.key, 'gives the form a computed name', 'Give it a fixed one');
  if (name === inner) tag.addText('bpName', name);
  bindBothWays(tag, 'bpForm', bindingCode(tag.frame, name), targetCode(tag.frame, name, true));
}

/** A limit is an expression, but is often written in braces as well. */
function limitCode(tag: Tag, attribute: HtmlAttribute): Code {
  const [only, second] = splitInterpolation(attribute.value.trim());
  if (second) throw tag.refuse(attribute.key, 'is built from several parts');
  return bindingCode(tag.frame, { ...attribute, value: only?.value ?? '' });
}

function convertLimits(tag: Tag): void {
  for (const name of ['Minlength', 'Maxlength', 'Min', 'Max', 'Pattern']) {
    const attribute = tag.take(`ng${name}`);
    if (!attribute) continue;
    const isLiteral = name === 'Pattern' ? /^\/.+\/[a-z]*$/.test(attribute.value) : /^\d+$/.test(attribute.value);
    if (isLiteral) tag.addText(`bp${name}`, attribute);
    else tag.bind(`bp${name}`, limitCode(tag, attribute));
  }
  const trim = tag.take('ngTrim');
  if (trim?.value === 'false') tag.addText('bpTrim', trim);
  tag.bind('bpTrueValue', tag.takeCode('ngTrueValue'));
  tag.bind('bpFalseValue', tag.takeCode('ngFalseValue'));

  const options = tag.take('ngModelOptions');
  if (!options) return;
  const { node } = parseBinding(options.value);
  const isKnown = node.type === 'object' && node.properties.every(({ key }) => modelOptions.has(key as string));
  if (!isKnown || options.value.includes('$inherit')) {
    throw tag.refuse(options.key, 'has more than updateOn, debounce and allowInvalid');
  }
  tag.bind('bpModelOptions', bindingCode(tag.frame, options));
}

function convertOptions(tag: Tag): void {
  const attribute = tag.take('ngOptions');
  if (!attribute) return;
  const { element, place } = tag;
  const options = parseOptions(attribute.value);
  const [root, ...path] = (options.trackBy && pathOf(parseBinding(options.trackBy).node)) || [];
  const picksItem = (options.select ?? options.item).trim() === options.item;
  if (options.groupBy || (options.trackBy && (root !== options.item || !path.length || !picksItem))) {
    throw tag.refuse('ngOptions', "has 'group by', or a 'track by' that is no property of the chosen item");
  }
  if (path.length) tag.add('bpTrackBy', path.join('.'));

  const { line } = attribute;
  const list = bindingCode(tag.frame, { value: options.collection, line }, 'list');
  const owner = { key: attribute, element, isOptions: true };
  const { frame, head, identity } = openLoop(options, list, tag.frame, owner);
  const code = (value: string, need?: 'exact' | 'truth'): string => bindingCode(frame, { value, line }, need).text;
  const attributes = [`[bpValue]="${code(options.select ?? options.item, 'exact')}"`];
  if (options.disableWhen) attributes.push(`[disabled]="${code(options.disableWhen, 'truth')}"`);
  const [outer, inner] = [deeper(place), deeper(deeper(place))];
  const option = `${startTag('option', attributes, inner.indent)}{{ ${code(options.label)} }}</option>`;
  // `ng-options` removes every written option but the empty one.
  const empty = element.children.find((child) => child.type === 'element' && attributeOf(child, 'value')?.value === '');
  const lines = [
    ...(empty ? [convertNodes([empty], outer)] : []),
    `${head}; track ${identity}) {\n${inner.indent}${option}\n${outer.indent}}`,
  ];
  tag.pass.declare('BpOption');
  tag.content = `${lines.map((text) => `\n${outer.indent}${text}`).join('')}\n${place.indent}`;
}

function refuseOddField(tag: Tag, type: string): void {
  const { name, children } = tag.element;
  if (!/^(input|select|textarea)$/.test(name)) throw tag.refuse('ngModel', `stands on <${name}>, which is no field`);
  if (name === 'input' && !textTypes.test(type) && type !== 'checkbox' && type !== 'radio') {
    throw tag.refuse('ngModel', `on an input of type ${type} has no translation`);
  }
  const rival = ['ngChecked', 'ngAttrType', ...(type === 'radio' ? [] : ['ngValue'])].find((key) => tag.has(key));
  if (rival) throw tag.refuse(rival, 'competes with ng-model', 'Remove it');
  const setsItself = (attribute: HtmlAttribute): boolean => attribute.key === 'ngSelected';
  const hasOwnContent = children.some((child) =>
    child.type === 'element' ? child.attributes.some(setsItself) : name === 'textarea' && hasInterpolation(child.value),
  );
  if (hasOwnContent)
    throw tag.refuse('ngModel', 'competes with the content of its element', 'Let the model alone decide');
}

export function convertField(tag: Tag): void {
  const { frame, pass, element } = tag;
  if (element.name === 'option' && tag.has('ngValue')) {
    pass.declare('BpOption');
    tag.bind('bpValue', tag.takeCode('ngValue', 'exact'));
    return tag.add('bpWritten');
  }
  // Beside `ng-options`, the empty option stands for null.
  if (element.name === 'option' && pass.ancestorsOf(element).some((outer) => attributeOf(outer, 'ngOptions'))) {
    return tag.add('[bpValue]', 'null');
  }
  if (!tag.has('ngModel')) return;
  const type = element.name === 'input' ? (tag.textOf('type')?.toLowerCase() ?? 'text') : element.name;
  refuseOddField(tag, type);
  const change = tag.take('ngChange');
  const model = tag.take('ngModel') as HtmlAttribute;
  const read = bindingCode(frame, model, 'exact');
  pass.declare('BpModel');
  bindBothWays(
    tag,
    'bpModel',
    read,
    targetCode(frame, model),
    change && handlerStatements(frame, change, { late: true }),
  );
  const value = tag.takeCode('ngValue', 'exact');
  if (value) tag.take('value');
  tag.bind('bpValue', value);
  tag.bind('attr.value', value);
  convertLimits(tag);
  if (type === 'select') convertOptions(tag);
}

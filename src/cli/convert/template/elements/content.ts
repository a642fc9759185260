// The directives that give an element its content.
import { hasInterpolation, splitInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute } from '../../../syntax/template/index.js';
import { bindingCode, interpolated, joinedCode, parseBinding, shownCode, through } from '../expressions/bindings.js';
import { objectCode } from '../expressions/code.js';
import type { Code } from '../expressions/code.js';
import { Printer } from '../expressions/printer.js';
import { hasTranslate } from '../islands/foreign.js';
import { markupOf } from '../islands/markup.js';
import type { Tag } from './tag.js';
import { escapeText, escapeWith } from './text.js';

/** angular-translate fills in `{{ }}` before it reads the values, as in `{ name: '{{ user.name }}' }`. */
function translateValues(tag: Tag, attribute: HtmlAttribute): Code {
  const { line } = attribute;
  if (!hasInterpolation(attribute.value)) return bindingCode(tag.frame, attribute);
  const holes: string[] = [];
  const source = splitInterpolation(attribute.value)
    .map(({ type, value }) => (type === 'text' ? value : `$$${holes.push(value) - 1}$$`))
    .join('');
  const { node } = parseBinding(source);
  const refusal = tag.refuse(attribute.key, 'has {{ }} outside a string', 'Write the values without braces');
  if (node.type !== 'object') throw refusal;
  return objectCode(
    node.properties.map(({ key, value }) => {
      const isText = value.type === 'literal' && typeof value.value === 'string';
      if (typeof key !== 'string' || (!isText && JSON.stringify(value).includes('$$'))) throw refusal;
      if (!isText) return [key, new Printer(tag.frame, line).print(value, true)];
      const text = String(value.value).replace(/\$\$(\d+)\$\$/g, (_all, index) => `{{${holes[index]}}}`);
      return [key, joinedCode(tag.frame, { value: text, line }, false)];
    }),
  );
}

function convertTranslate(tag: Tag): void {
  const attribute = hasTranslate(tag.pass) ? tag.take('translate') : undefined;
  if (!attribute) return;
  const { children } = tag.element;
  const text = children.map((child) => (child.type === 'text' ? child.value : '')).join('');
  const isText = children.every((child) => child.type === 'text');
  if (!attribute.value.trim() && (!isText || !text.trim())) throw tag.refuse('translate', 'takes its key from markup');
  tag.pass.declare('BpTranslate');
  tag.addText('bpTranslate', { ...attribute, value: attribute.value.trim() || text.trim() });
  // The translation replaces the content, so Angular must have nothing to update in there.
  if (!isText || hasInterpolation(text)) tag.content = '';

  const values = tag.take('translateValues');
  const singles = [...tag.rest].filter(({ key }) => /^translateValue[A-Z]/.test(key));
  if (values && singles.length) throw tag.refuse('translateValues', 'is mixed with single values', 'Keep one form');
  const entries = singles.map((single) => {
    tag.take(single.key);
    const name = single.key.replace(/^translateValue(.)/, (_all, first: string) => first.toLowerCase());
    return [name, joinedCode(tag.frame, single, false)] as const;
  });
  tag.bind(
    'bpTranslateValues',
    values ? translateValues(tag, values) : entries.length ? objectCode(entries) : undefined,
  );
}

export function convertContent(tag: Tag): void {
  const { frame } = tag;
  if (tag.take('ngNonBindable')) {
    if ([...tag.rest].some(({ key, value }) => key.startsWith('ng') || hasInterpolation(value))) {
      throw tag.refuse('ngNonBindable', 'turns off directives on its own element', 'Remove those directives');
    }
    tag.add('ngNonBindable');
    tag.content = markupOf(tag.element.children, { escape: (text) => escapeWith(/[&<>@{}]/g, text) });
    return;
  }
  const text = tag.take('ngBind');
  if (text) tag.content = `{{ ${shownCode(frame, text).text} }}`;
  const template = tag.take('ngBindTemplate');
  if (template) tag.content = interpolated(frame, template, escapeText);
  const html = tag.takeCode('ngBindHtml');
  if (html) {
    tag.bind('innerHTML', through(frame, html, 'bpHtml'));
    tag.content = '';
  }
  convertTranslate(tag);
}

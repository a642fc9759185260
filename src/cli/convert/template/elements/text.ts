import { hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlText } from '../../../syntax/template/index.js';
import { interpolated } from '../expressions/bindings.js';
import type { Place } from './place.js';

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
  '@': '&#64;',
  '{': '&#123;',
  '}': '&#125;',
};

export const escapeWith = (pattern: RegExp, text: string): string =>
  text.replace(pattern, (found) => entities[found] ?? found);

export const escapeAttribute = (text: string): string => escapeWith(/&(?=[#\w])|["\u00a0]/g, text);

/** Angular decodes entities before it looks for `{{`, so an opening brace has to be a string. */
export const escapeText = (text: string): string => escapeWith(/[&<>\u00a0@}]/g, text).replaceAll('{', "{{ '{' }}");

/** Indents the line breaks at a text's two ends. `closing` is the indent of an end tag that follows. */
export function convertText(node: HtmlText, place: Place, closing?: string): string {
  const text = hasInterpolation(node.value) ? interpolated(place.frame, node, escapeText) : escapeText(node.value);
  if (place.verbatim) return text;
  const lineBreak = (space: string, indent: string): string =>
    !space.includes('\n') ? space : `${/\n[^]*\n/.test(space) ? '\n' : ''}\n${indent}`;
  const [, start = '', middle = '', end = ''] = /^([ \t\n]*)((?:[^]*[^ \t\n])?)([ \t\n]*)$/.exec(text) ?? [];
  if (!middle) return lineBreak(start, closing ?? place.indent);
  return lineBreak(start, place.indent) + middle + lineBreak(end, closing ?? place.indent);
}

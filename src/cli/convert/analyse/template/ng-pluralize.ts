import { attributeOf, hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { parseIfExpression } from './parse.js';

export interface Plural {
  count: string;
  offset: number;
  /** By a count, as text, or by a category such as `one`. Each is text with `{{ }}`. */
  messages: Map<string, string>;
}

/** `when-minus-1` is for `-1`, and `when-one` for `one`. */
const caseOf = (key: string): string | undefined =>
  /^when(.+)$/
    .exec(key)?.[1]
    ?.replace(/^Minus/, '-')
    .toLowerCase();

export const isPluralSetting = (key: string, element: HtmlElement): boolean =>
  /^(count$|offset$|when)/.test(key) && !!attributeOf(element, 'ngPluralize');

/** `undefined` unless the messages are written out. */
export function pluralOf(element: HtmlElement): Plural | undefined {
  const [count, when, offsetText] = ['count', 'when', 'offset'].map((key) => attributeOf(element, key)?.value);
  const offset = Number(offsetText ?? 0);
  const [table] = parseIfExpression(when?.trim() || '{}') ?? [];
  if (!count?.trim() || hasInterpolation(count) || Number.isNaN(offset) || table?.type !== 'object') return undefined;
  const messages = new Map<string, string>();
  const add = (key: string, text: string): unknown =>
    messages.set(
      key,
      text.replaceAll('{}', () => `{{${count}-${offset}}}`),
    );
  for (const { key, value } of table.properties) {
    if (typeof key !== 'string' || value.type !== 'literal' || typeof value.value !== 'string') return undefined;
    add(key, value.value);
  }
  for (const { key, value } of element.attributes) if (caseOf(key)) add(caseOf(key) as string, value);
  return { count, offset, messages };
}

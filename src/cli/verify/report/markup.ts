import { safeText } from '../../terminal.js';

/** HTML or XML that is ready to write. Only the `markup` tag makes it, so that no text can pass for it. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

export type Content = Markup | string | number | false | undefined | readonly Content[];

// XML allows none of these, not even as a reference.
const notCharacters = /[\p{Cs}\ufffe\uffff]/gu;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return String(content)
    .replace(/[^\n\t]+/g, safeText)
    .replace(notCharacters, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which each value is text, in an element or a quoted attribute, unless it came from this tag. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(''));

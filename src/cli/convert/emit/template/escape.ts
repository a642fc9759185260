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

const escapeWith = (pattern: RegExp, text: string): string =>
  text.replace(pattern, (found) => entities[found] ?? found);

export const escapeAttribute = (text: string): string => escapeWith(/&(?=[#\w])|["\u00a0]/g, text);

/** Angular decodes entities before it looks for `{{`, so an opening brace has to be a string. */
export const escapeText = (text: string): string => escapeWith(/[&<>\u00a0@}]/g, text).replaceAll('{', "{{ '{' }}");

/** For text under `ngNonBindable`. */
export const escapeUnbound = (text: string): string => escapeWith(/[&<>@{}]/g, text);

/** For text that a browser parses. */
export const escapeHtml = (text: string): string => escapeWith(/&(?=[#\w])|<(?=[a-z/!?])|\u00a0/gi, text);

const shortEscapes: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal that means the same in text, in an attribute and in a block's brackets. */
export function stringLiteral(value: string): string {
  // Angular looks for `//` comments with no regard to escaped quotes.
  const mayEscapeQuotes = !value.includes('//');
  const escape = (found: string): string =>
    found === "'" && mayEscapeQuotes
      ? "\\'"
      : (shortEscapes[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${value.replace(/[\\'"\n\r\t\u00a0]|<(?=[a-z/!?])|&(?=#|\w+;)/gi, escape)}'`;
}

import { safeText } from '../../terminal.js';

/** Text that is known to be HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = string | number | Markup | Content[];

function toText(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(toText).join('');
  return safeText(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every value but `Markup`, so that text from the app cannot become HTML. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + toText(values[index] ?? '')).join(''));
}

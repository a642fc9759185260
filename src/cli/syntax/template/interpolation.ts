/** A stretch of plain text, or the source between `{{` and `}}`. */
export interface InterpolationPart {
  type: 'text' | 'expression';
  value: string;
  /** Where the part starts in the whole text. */
  offset: number;
}

/** Splits text as `$interpolate` does: at the first `}}` even inside a string, and leaving an unclosed `{{` as text. */
export function splitInterpolation(text: string): InterpolationPart[] {
  const parts: InterpolationPart[] = [];
  let offset = 0;
  const addTextUpTo = (end: number): void => {
    if (end > offset) parts.push({ type: 'text', value: text.slice(offset, end), offset });
  };
  // Beyond the last closing braces, each opening pair would be followed to the end in vain.
  for (const match of text.slice(0, text.lastIndexOf('}}') + 2).matchAll(/\{\{([^]*?)\}\}/g)) {
    addTextUpTo(match.index);
    parts.push({ type: 'expression', value: match[1] ?? '', offset: match.index });
    offset = match.index + match[0].length;
  }
  addTextUpTo(text.length);
  // AngularJS undoes these escapes only in text that it interpolates.
  if (!hasInterpolation(text)) return parts;
  return parts.map((part) => (part.type === 'text' ? { ...part, value: unescapeBraces(part.value) } : part));
}

export function hasInterpolation(text: string): boolean {
  const start = text.indexOf('{{');
  return start >= 0 && text.includes('}}', start + 2);
}

const unescapeBraces = (text: string): string => text.replaceAll('\\{\\{', '{{').replaceAll('\\}\\}', '}}');

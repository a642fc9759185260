import type { ArrayExpression, ObjectExpression } from '@babel/types';
import MagicString from 'magic-string';

/** Replaces a range of a text, or with an empty range inserts. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** `init` only ever adds text, which is how it overwrites nothing. */
export interface Insertion {
  at: number;
  text: string;
}

/**
 * The one way in which a text is edited. Edits at one place keep their order, and one inside a range that another
 * replaces goes with that range.
 */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const edited = new MagicString(source);
  let reached = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (start < reached) continue;
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
    reached = end;
  }
  return edited.toString();
}

/** In a file of mixed line ends, new lines take the end of the line that they join. */
export const insert = (source: string, insertions: readonly Insertion[]): string =>
  applyEdits(
    source,
    insertions.map(({ at, text }) => {
      const lineEnd = /\r?\n/.exec(source.slice(at))?.[0] ?? '\n';
      return { start: at, end: at, text: text.replaceAll('\n', lineEnd) };
    }),
  );

export const lineStart = (source: string, at: number): number => (at ? source.lastIndexOf('\n', at - 1) + 1 : 0);

export const indentAt = (source: string, at: number): string =>
  /^[ \t]*/.exec(source.slice(lineStart(source, at)))?.[0] ?? '';

/** One level of the file's indentation. */
export const indentUnit = (source: string): string => /^(\t| {2,4}(?=[^\s*]))/m.exec(source)?.[0] ?? '  ';

/** Past a comment that ends the line, which belongs to what stands before it. */
export function afterRemark(source: string, at: number): number {
  return at + (/^[ \t]*(\/\/.*|\/\*((?!\*\/).)*\*\/[ \t]*)?(?=\r?\n|$)/.exec(source.slice(at))?.[0].length ?? 0);
}

/** Adds items to the end of an array or object, laid out like those that are there. */
export function appendTo(source: string, list: ArrayExpression | ObjectExpression, items: string[]): Insertion[] {
  if (!items.length) return [];
  const members = list.type === 'ArrayExpression' ? list.elements : list.properties;
  const [open, close] = [list.start ?? 0, (list.end ?? 0) - 1];
  const last = members.filter((member) => !!member).at(-1);
  const lines = (indent: string): string => items.map((item) => `\n${item}`.replaceAll('\n', `\n${indent}`)).join(',');

  if (!last) {
    if (list.type === 'ArrayExpression') return [{ at: open + 1, text: items.join(', ') }];
    const indent = indentAt(source, open);
    const closing = source.slice(open, close).includes('\n') ? '' : `\n${indent}`;
    return [{ at: open + 1, text: lines(indent + indentUnit(source)) + closing }];
  }
  const [start, end] = [last.start ?? 0, last.end ?? 0];
  if (source.slice(lineStart(source, start), start).trim()) return [{ at: end, text: `, ${items.join(', ')}` }];
  const text = lines(indentAt(source, start));
  const comma = /^[ \t]*,/.exec(source.slice(end))?.[0];
  if (comma) return [{ at: afterRemark(source, end + comma.length), text: `${text},` }];
  return [
    { at: end, text: ',' },
    { at: afterRemark(source, end), text },
  ];
}

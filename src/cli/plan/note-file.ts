import { createHash } from 'node:crypto';
import { UserError } from '../user-error.js';

export const notesFormat = 1;

const begin = /^<!-- borderpost:begin format=(\d+)(?: sum=(\w+))?.*-->[ \t\r]*$/m;
const end = /^<!-- borderpost:end\b.*-->[ \t\r]*$/m;
const endLine = '<!-- borderpost:end: what you write below this line is kept -->';
const invitation = '## Notes';

export interface Note {
  before: string;
  /** What `plan` wrote, perhaps with a maintainer's changes. Without its end marker, it runs to the end of the file. */
  generated: string;
  sum?: string | undefined;
  after: string;
}

export function refuseLaterFormat(file: string, format: number): void {
  if (format <= notesFormat) return;
  const reason = `it has format ${format}, and this release writes format ${notesFormat}`;
  throw new UserError(`update ${file}`, reason, 'Update Borderpost. No file was changed');
}

/** Gives nothing for a file that `plan` did not write. */
export function parseNote(file: string, text: string): Note | undefined {
  const start = begin.exec(text);
  if (!start) return undefined;
  refuseLaterFormat(file, Number(start[1]));
  const rest = text.slice(start.index + start[0].length);
  const stop = end.exec(rest);
  return {
    before: text.slice(0, start.index),
    generated: rest.slice(0, stop?.index),
    sum: start[2],
    after: stop ? rest.slice(stop.index + stop[0].length) : '\n',
  };
}

// A formatter pads tables and changes escapes, and that is no edit.
const essence = (text: string): string => text.replace(/[\s\\]/g, '').replace(/-{3,}/g, '-');
const sumOf = (text: string): string => createHash('sha256').update(essence(text)).digest('hex').slice(0, 8);
const isEdited = ({ generated, sum }: Note): boolean => sumOf(generated) !== sum;

export const holdsOwnText = (note: Note): boolean =>
  isEdited(note) || note.before.trim() !== '' || !['', invitation].includes(note.after.trim());

/** The lines that a maintainer may have written inside the generated part, with their paragraph breaks. */
function strayLines(old: string, generated: string): string {
  const current = new Set(generated.split('\n').map(essence));
  const lines = old.split('\n').filter((line) => !line.trim() || !current.has(essence(line)));
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\s+$/g, '');
}

/** A note's text with a new generated part. Nothing that a maintainer wrote is lost, wherever they wrote it. */
export function updateNote(file: string, text: string | undefined, generated: string): string {
  const block = `<!-- borderpost:begin format=${notesFormat} sum=${sumOf(generated)} -->\n\n${generated}\n\n${endLine}`;
  if (!text?.trim()) return `${block}\n\n${invitation}\n`;
  const note = parseNote(file, text);
  if (!note) return `${block}\n\n${text}`;
  if (!isEdited(note) && note.sum === sumOf(generated)) return text;
  const stray = isEdited(note) ? strayLines(note.generated, generated) : '';
  if (!stray) return note.before + block + note.after;
  return `${note.before}${block}${note.after.trimEnd()}\n\nMoved here from the generated part:\n\n${stray}\n`;
}

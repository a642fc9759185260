import { existsSync } from 'node:fs';
import path from 'node:path';
import { slashed } from '../workspace/paths.js';
import type { FileFilters } from '../workspace/find-files.js';
import { readTextFile } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';
import { notesFormat, refuseLaterFormat } from './note-file.js';

/** The scan that a folder of notes comes from, kept so that a later run can repeat it. */
export interface Source extends FileFilters {
  /** An absolute path. The file has it relative to the notes. */
  app: string;
}

export const sourceFile = 'source.json';

export function sourceText({ app, include, exclude }: Source, folder: string): string {
  const record = { formatVersion: notesFormat, app: slashed(path.relative(folder, app)) || '.', include, exclude };
  return `${JSON.stringify(record, null, 2)}\n`;
}

const isGlobs = (value: unknown): value is string[] | undefined =>
  value === undefined || (Array.isArray(value) && value.every((each) => typeof each === 'string'));

export function readSource(folder: string): Source | undefined {
  const file = path.join(folder, sourceFile);
  if (!existsSync(file)) return undefined;
  const foreign = new UserError(
    `read ${file}`,
    'it is not as borderpost plan wrote it',
    'Restore it or move it away, and run borderpost plan DIR',
  );
  const { text } = readTextFile(file);
  let record: Record<string, unknown>;
  try {
    record = Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    throw foreign;
  }
  const { formatVersion, app, include, exclude } = record;
  if (typeof formatVersion !== 'number') throw foreign;
  refuseLaterFormat(file, formatVersion);
  if (typeof app !== 'string' || !isGlobs(include) || !isGlobs(exclude)) throw foreign;
  return { app: path.resolve(folder, app), include, exclude };
}

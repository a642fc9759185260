import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { structuredPatch } from 'diff';
import { Journal, replace } from './journal.js';
import { deferInterrupts } from './signals.js';
import { encodeText, readTextFile } from './text-file.js';
import type { TextFile, TextFormat } from './text-file.js';
import { UserError } from '../user-error.js';
import { slashed } from './paths.js';

/** The new text of one file. */
export interface FileChange {
  /** An absolute path. */
  file: string;
  /** The file as it was read. Without it the file is new, and must not exist. */
  before?: TextFile;
  text: string;
}

const newFileFormat: TextFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' };

/** The change as a unified diff, with its path from `base`. */
export function diffOf({ file, before, text }: FileChange, base: string): string {
  const name = slashed(path.relative(base, file));
  const { hunks } = structuredPatch(name, name, before?.text ?? '', text, '', '', { context: 3 });
  const span = (start: number, lines: number): string => `${lines ? start : start - 1},${lines}`;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
    ...lines.map((line) => line.replace(/\r$/, '')),
  ]);
  return [`--- ${before ? `a/${name}` : '/dev/null'}`, `+++ b/${name}`, ...body].join('\n');
}

interface Write {
  target: string;
  bytes: Buffer;
  original?: Buffer;
}

function prepare({ file, before, text }: FileChange): Write {
  const bytes = encodeText(text, before?.format ?? newFileFormat);
  if (!before) {
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return { target: file, bytes };
    throw new UserError(`create ${file}`, 'it exists already', 'Move it out of the way, and try again');
  }
  const original = fs.readFileSync(file);
  if (!original.equals(encodeText(before.text, before.format))) {
    const reason = 'it has changed since it was read, or holds bytes that its encoding does not allow';
    throw new UserError(`change ${file}`, reason, 'Save it again, and try again');
  }
  // A rename would replace a read-only file, and a link in place of the file that it points to.
  fs.accessSync(file, fs.constants.W_OK);
  return { target: fs.realpathSync(file), bytes, original };
}

function stage(temporary: string, target: string, bytes: Buffer): void {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  fs.writeFileSync(temporary, bytes, { flag: 'wx', mode: stats?.mode });
  if (!stats) return;
  try {
    fs.chownSync(temporary, stats.uid, stats.gid);
  } catch {
    // Few users may give a file away, and `replace` then writes into the target.
  }
  fs.chmodSync(temporary, stats.mode);
}

/**
 * Writes every change or none. An edited file keeps its encoding, byte-order mark, line ends, owner and permissions.
 * With a `home`, a journal there lets `mendWrites` put right what a kill leaves.
 */
export function applyChanges(changes: readonly FileChange[], home?: string): void {
  const undo: (() => void)[] = [];
  const remove = (file: string) => (): void => fs.rmSync(file, { force: true, recursive: true });
  const beside = (target: string): string => path.join(path.dirname(target), `.borderpost-${randomUUID()}`);
  let journal: Journal | undefined;

  deferInterrupts();
  try {
    const writes = changes.map(prepare);
    const twice = writes.find(({ target }, index) => writes.findIndex((one) => one.target === target) < index);
    if (twice) throw new Error(`There are two changes for ${twice.target}.`);
    const moves = writes.map((one) => ({
      ...one,
      staged: beside(one.target),
      backup: one.original && beside(one.target),
    }));
    if (home && moves.length) journal = new Journal(home, moves);

    // All bytes reach the disk before any file is replaced, so a full disk stops nothing half way.
    for (const { target, bytes, original, staged, backup } of moves) {
      const made = fs.mkdirSync(path.dirname(target), { recursive: true });
      undo.push(...[made, staged, backup].flatMap((file) => (file ? remove(file) : [])));
      stage(staged, target, bytes);
      if (backup && original) stage(backup, target, original);
    }
    journal?.markReady();
    for (const { target, staged, backup } of moves) {
      replace(target, staged);
      undo.push(backup ? () => replace(target, backup) : remove(target));
    }
    for (const { backup } of moves) if (backup) fs.rmSync(backup);
  } catch (error) {
    for (const step of undo.reverse()) step();
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError('write the changes', error.message, 'No file was changed. Put that right, and try again');
  } finally {
    journal?.remove();
  }
}

/** Takes back changes that were applied. */
export function revertChanges(changes: readonly FileChange[], home: string): void {
  const edits = changes.flatMap(({ file, before }) =>
    before ? { file, before: readTextFile(file), text: before.text } : [],
  );
  applyChanges(edits, home);
  for (const { file, before } of changes) if (!before) fs.rmSync(file, { force: true });
}

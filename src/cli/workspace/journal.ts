// The record by which a later run mends a write that was killed half way.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../user-error.js';
import { foldersUpFrom, shown } from './paths.js';

/** A file's new bytes, and its old ones if it has any, each in a temporary file beside it. */
export interface Move {
  target: string;
  staged: string;
  backup?: string;
}

const version = 1;
const journalName = /^\.borderpost-journal-(\d+)(-ready)?$/;
const temporaryName = /^\.borderpost-[\da-f-]{36}$/;

/** Puts a temporary file in its target's place. One that could not be given the target's owner is copied into it. */
export function replace(target: string, temporary: string): void {
  const [old, fresh] = [fs.statSync(target, { throwIfNoEntry: false }), fs.statSync(temporary)];
  if (!old || (old.uid === fresh.uid && old.gid === fresh.gid)) return fs.renameSync(temporary, target);
  fs.writeFileSync(target, fs.readFileSync(temporary));
  fs.rmSync(temporary);
}

export class Journal {
  private file: string;

  /** It is written before any temporary file, so that it names them all. */
  constructor(home: string, moves: readonly Move[]) {
    this.file = path.join(home, `.borderpost-journal-${process.pid}`);
    const entries = moves.map(({ target, staged, backup }) => ({
      target: path.relative(home, target),
      staged: path.basename(staged),
      backup: backup && path.basename(backup),
    }));
    fs.writeFileSync(this.file, JSON.stringify({ version, moves: entries }));
  }

  /** All bytes are on the disk, so from now on a later run finishes the write, and no longer drops it. */
  markReady(): void {
    fs.renameSync(this.file, `${this.file}-ready`);
    this.file += '-ready';
  }

  remove(): void {
    fs.rmSync(this.file, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function movesIn(file: string, isReady: boolean): Move[] {
  const isTemporary = (name: unknown): boolean => typeof name === 'string' && temporaryName.test(name);
  const isMove = (move: Partial<Move> | null): boolean =>
    typeof move?.target === 'string' && isTemporary(move.staged) && isTemporary(move.backup ?? move.staged);
  let record: { version?: unknown; moves?: Move[] } | null = null;
  try {
    record = JSON.parse(fs.readFileSync(file, 'utf8')) as { version?: unknown; moves?: Move[] } | null;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The run was killed as it wrote the journal, and so before it wrote anything else.
    if (!isReady) return [];
  }
  if (record?.version !== version || !Array.isArray(record.moves) || !record.moves.every(isMove))
    throw new UserError(
      `read ${shown(file)}`,
      'this release did not write it',
      'Upgrade Borderpost, or delete the file',
    );
  return record.moves.map(({ target: name, staged, backup }) => {
    const target = path.resolve(path.dirname(file), name);
    const beside = (temporary: string): string => path.join(path.dirname(target), temporary);
    return { target, staged: beside(staged), backup: backup && beside(backup) };
  });
}

function mend(file: string, isReady: boolean): void {
  const moves = movesIn(file, isReady);
  const left = moves.filter(({ staged }) => isReady && fs.existsSync(staged));
  const bytesOf = (one?: string): string | undefined =>
    one && fs.existsSync(one) ? fs.readFileSync(one, 'latin1') : undefined;
  const edited = left.find(({ target, staged, backup }) => ![backup, staged].map(bytesOf).includes(bytesOf(target)));
  if (edited) {
    const remedy = `Merge ${shown(edited.staged)}, which has what that run would have written, into it. Then delete that file, and try again`;
    throw new UserError('finish a run that was stopped', `${shown(edited.target)} has changed since`, remedy);
  }
  for (const { target, staged } of left) replace(target, staged);
  for (const { staged, backup = staged } of moves) for (const one of [staged, backup]) fs.rmSync(one, { force: true });
  fs.rmSync(file);
}

/** Finishes or drops each write that a killed run has left in this folder or above it. */
export function mendWrites(dir: string): void {
  for (const folder of foldersUpFrom(path.resolve(dir))) {
    for (const name of namesIn(folder)) {
      const [, pid, ready] = journalName.exec(name) ?? [];
      const file = path.join(folder, name);
      // In a shared folder above the app, someone else's file must not steer this run's writes.
      const isOwn = (): boolean => (process.getuid?.() ?? fs.lstatSync(file).uid) === fs.lstatSync(file).uid;
      if (pid && !isRunning(Number(pid)) && isOwn()) mend(file, !!ready);
    }
  }
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // The command says so itself if it needs the folder.
    return [];
  }
}

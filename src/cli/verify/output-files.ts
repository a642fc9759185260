import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../user-error.js';

/** Paths by what names them: a flag, or some words. */
type NamedFiles = Record<string, string | undefined>;

const realPathOf = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file));

function whyNotWritable(file: string): string | undefined {
  let nearest = path.resolve(file);
  while (!fs.existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  const exists = nearest === path.resolve(file);
  const stats = fs.statSync(nearest);
  if (/[\\/]$/.test(file) || (exists && stats.isDirectory())) return 'it is a folder';
  if (exists && !stats.isFile()) return 'it is not a regular file';
  if (!exists && !stats.isDirectory()) return `${nearest} is not a folder`;
  try {
    fs.accessSync(nearest, fs.constants.W_OK);
    if (exists) fs.accessSync(path.dirname(realPathOf(file)), fs.constants.W_OK);
    return undefined;
  } catch (error) {
    return `the system refuses it (${(error as NodeJS.ErrnoException).code})`;
  }
}

/** Refuses a path that cannot be written, or that is another file of the run, before minutes are spent on the walk. */
export function checkOutputs(outputs: NamedFiles, inputs: NamedFiles): void {
  const taken = new Map(Object.entries(inputs).flatMap(([name, file]) => (file ? [[realPathOf(file), name]] : [])));
  for (const [flag, file] of Object.entries(outputs)) {
    if (file === undefined) continue;
    const other = taken.get(realPathOf(file));
    const reason = other ? `it is also the file of ${other}` : whyNotWritable(file);
    if (reason) throw new UserError(`write ${file}`, reason, `Give ${flag} another path`);
    taken.set(realPathOf(file), flag);
  }
}

/** Replaces the file in one move, so that a full disk leaves the earlier one whole. */
export function writeOutput(file: string, content: string | Buffer): void {
  const target = realPathOf(file);
  const staged = path.join(path.dirname(target), `.borderpost-${randomUUID()}`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.writeFileSync(staged, content, { mode: fs.statSync(target, { throwIfNoEntry: false })?.mode });
    fs.renameSync(staged, target);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}

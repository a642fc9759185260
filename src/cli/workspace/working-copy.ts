// A temporary copy of a project, for a command that changes the app in several steps and must leave its source alone.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { diffLines } from 'diff';
import { readTextFile } from './text-file.js';

/** They are only read, so a link does. */
const installed = /^(node_modules|bower_components|jspm_packages)$/;
const useless = /^\.(git|hg|svn|cache|angular)$/;

function copyFolder(from: string, to: string, above: string[]): void {
  const real = fs.realpathSync(from);
  if (above.includes(real)) return;
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from).filter((one) => !useless.test(one))) {
    const [source, target] = [path.join(from, name), path.join(to, name)];
    // Links are followed, since an edit would go through a copied link into the source.
    const stats = fs.statSync(source, { throwIfNoEntry: false });
    if (stats?.isFile()) {
      fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
      fs.chmodSync(target, 0o644);
    } else if (stats?.isDirectory()) {
      if (installed.test(name)) fs.symlinkSync(source, target, 'junction');
      else copyFolder(source, target, [...above, real]);
    }
  }
}

function packagesAbove(folder: string): string | undefined {
  const above = path.dirname(folder);
  if (above === folder) return undefined;
  return fs.existsSync(path.join(above, 'node_modules')) ? path.join(above, 'node_modules') : packagesAbove(above);
}

export class WorkingCopy {
  private readonly home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'borderpost-')));
  readonly root: string;

  constructor(readonly source: string) {
    this.root = path.join(this.home, path.basename(source));
    try {
      copyFolder(source, this.root, [this.home]);
      const above = packagesAbove(source);
      if (above) fs.symlinkSync(above, path.join(this.home, 'node_modules'), 'junction');
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  /** Where a path of the source is in the copy. */
  of(file: string): string {
    return path.join(this.root, path.relative(this.source, file));
  }

  /** The line of the source that a line of the copy, as it is now, came from. */
  sourceLine(file: string, line: number): number {
    const original = path.join(this.source, path.relative(this.root, file));
    if (![file, original].every((one) => fs.statSync(one, { throwIfNoEntry: false })?.isFile())) return line;
    let [before, after] = [0, 0];
    for (const { added, removed, count } of diffLines(readTextFile(original).text, readTextFile(file).text)) {
      if (!removed && line <= after + count) return added ? Math.max(before, 1) : before + line - after;
      if (!added) before += count;
      if (!removed) after += count;
    }
    return line;
  }

  remove(): void {
    fs.rmSync(this.home, { recursive: true, force: true });
  }
}

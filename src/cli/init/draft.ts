import { existsSync } from 'node:fs';
import { readTextFile } from '../workspace/text-file.js';
import type { TextFile } from '../workspace/text-file.js';
import type { FileChange } from '../workspace/changes.js';

/** Changes that are gathered one by one, so that several may touch the same file. */
export class Draft {
  private readonly byFile = new Map<string, FileChange>();

  /** A file that exists is left as it is. */
  create(file: string, text: string): void {
    if (!existsSync(file)) this.byFile.set(file, { file, text });
  }

  edit(file: string, change: (source: TextFile) => string): void {
    const before = this.byFile.get(file)?.before ?? readTextFile(file);
    const { text } = this.byFile.get(file) ?? before;
    this.byFile.set(file, { file, before, text: change({ ...before, text }) });
  }

  get changes(): FileChange[] {
    return [...this.byFile.values()].filter(({ before, text }) => text !== before?.text);
  }
}

// Files that an earlier run wrote, and that a maintainer may have edited since. Each edit touches only its own range.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FileChange } from '../../workspace/changes.js';
import { applyEdits } from '../../workspace/edits.js';
import type { Edit } from '../../workspace/edits.js';
import { shown } from '../../workspace/paths.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { TextFile } from '../../workspace/text-file.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';

/** Thrown where an edit would not be safe. `WrittenFiles.attempt` then takes back what belongs with it. */
export class UnsafeEdit extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export class WrittenFile {
  /** `file` is an absolute path. */
  constructor(
    readonly file: string,
    public text: string,
  ) {}

  edit(edits: readonly Edit[]): void {
    this.text = applyEdits(this.text, edits);
  }

  /** With its path from the working folder, since it may lie outside the app's. */
  placeAt(offset: number): { file: string; line: number } {
    return { file: shown(this.file), line: this.text.slice(0, offset).split('\n').length };
  }

  unreadableAt(offset: number, reason: string): UnsafeEdit {
    return new UnsafeEdit(diagnose('written-file-unreadable', this.placeAt(offset), reason));
  }
}

/** The edits of one run, which reach the disk only as its `changes`. */
export class WrittenFiles {
  private readonly files = new Map<string, WrittenFile>();
  private readonly asRead = new Map<string, TextFile>();

  /** `planned` has the changes that the run has made so far. A file that is among them is edited further. */
  constructor(private readonly planned: readonly FileChange[] = []) {}

  open(file: string): WrittenFile {
    const known = this.files.get(file);
    if (known) return known;
    try {
      const before = readTextFile(file);
      const opened = new WrittenFile(file, this.planned.find((change) => change.file === file)?.text ?? before.text);
      this.asRead.set(file, before);
      this.files.set(file, opened);
      return opened;
    } catch (error) {
      if (!(error instanceof UnreadableFile || (error instanceof Error && 'syscall' in error))) throw error;
      throw new UnsafeEdit(diagnose('written-file-unreadable', { file: shown(file), line: 1 }, error.message));
    }
  }

  /** Keeps all of the task's edits, or none of them and gives the reason. */
  attempt(task: () => void): Diagnostic | undefined {
    const texts = new Map([...this.files.values()].map((one) => [one.file, one.text]));
    try {
      task();
      return undefined;
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error;
      for (const [file, one] of this.files) {
        if (texts.has(file)) one.text = texts.get(file) as string;
        else this.files.delete(file);
      }
      return error.diagnostic;
    }
  }

  /** With those that were planned before. */
  get changes(): FileChange[] {
    const opened = [...this.files.values()].map(({ file, text }) => ({ file, before: this.asRead.get(file), text }));
    return [
      ...this.planned.filter(({ file }) => !this.files.has(file)),
      ...opened.filter(({ text, before }) => text !== before?.text),
    ];
  }
}

import type { Node } from '@babel/types';
import { byPlace, byText } from '../workspace/lines.js';
import type { Place } from '../workspace/lines.js';
import { placeOf } from '../syntax/script.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';
import type { Unresolved } from './app.js';

/** Collects what could not be worked out, each thing once. */
export class Gaps {
  readonly #found = new Map<string, Unresolved>();

  add(kind: Unresolved['kind'], where: Node | Place, message: string, state?: string): void {
    const { file, line } = 'file' in where ? where : placeOf(where);
    this.#found.set([file, line, message, state].join('\n'), { kind, file, line, ...(state && { state }), message });
  }

  /** Does some work on a file. If the file cannot be used, that is noted and there is no result. */
  attempt<T>(file: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.add('file', { file, line: error.line }, `The file is left out, because ${error.reason}. ${error.remedy}.`);
      return undefined;
    }
  }

  addAll(other: Gaps): this {
    for (const [key, gap] of other.#found) this.#found.set(key, gap);
    return this;
  }

  list(): Unresolved[] {
    return [...this.#found.values()].sort((a, b) => byPlace(a, b) || byText(a.message, b.message));
  }
}

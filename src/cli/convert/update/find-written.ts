import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { findFiles } from '../../workspace/find-files.js';
import { readTextFile } from '../../workspace/text-file.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';

function holdsAny(file: string, words: string[]): boolean {
  try {
    const { text } = readTextFile(file);
    return words.some((word) => text.includes(word));
  } catch (error) {
    if (error instanceof UnreadableFile) return false;
    throw error;
  }
}

/** The TypeScript files of the app and of its Angular side that hold one of the words, under whichever name. */
export function findWrittenFiles(root: string, { entry }: AngularSide, words: string[]): string[] {
  const folders = [root, path.dirname(entry)].filter((folder) => existsSync(folder));
  const files = folders.flatMap((folder) => findFiles(folder).files.map((file) => path.resolve(folder, file)));
  return [...new Set(files)].filter((file) => file.endsWith('.ts') && holdsAny(file, words));
}

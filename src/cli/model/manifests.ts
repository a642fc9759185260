import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from '../workspace/text-file.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';

export interface Manifest {
  /** An absolute path. */
  file: string;
  text: string;
  /** The range of each package that it asks for. */
  ranges: Map<string, string>;
  /** It is no JSON object, and so has no ranges. */
  isBroken?: boolean;
}

const levelsAboveRoot = 4;

/** The text of a file that may well be missing. */
export function textIfThere(file: string): string | undefined {
  try {
    return existsSync(file) ? readTextFile(file).text : undefined;
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

function readManifest(file: string): Manifest[] {
  const text = textIfThere(file);
  if (!text) return [];
  try {
    const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object | undefined>;
    const ranges = Object.entries({ ...devDependencies, ...dependencies });
    return [{ file, text, ranges: new Map(ranges.map(([name, range]) => [name, String(range)])) }];
  } catch {
    return [{ file, text, ranges: new Map(), isBroken: true }];
  }
}

/** The `bower.json` and `package.json` files around one of the app's files, the nearest first. */
export function manifestsAround(root: string, file: string): Manifest[] {
  const top = path.resolve(root, '../'.repeat(levelsAboveRoot));
  const manifests: Manifest[] = [];
  for (let folder = path.dirname(path.join(root, file)); ; folder = path.dirname(folder)) {
    manifests.push(...['bower.json', 'package.json'].flatMap((name) => readManifest(path.join(folder, name))));
    if (folder === top || existsSync(path.join(folder, '.git'))) return manifests;
  }
}

import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from './text-file.js';
import type { TextFile } from './text-file.js';
import { UserError } from '../user-error.js';
import { foldersUpFrom } from './paths.js';

export interface Manifest {
  file: string;
  source: TextFile;
  isModule: boolean;
  scripts: string[];
  /** Every package that it asks for, with its range. */
  packages: Record<string, string>;
}

export const sideFolderName = 'angular-side';
export const builtFolderName = 'angular-dist';

/** The folder of the app's package.json or bower.json, or else `dir` itself. */
export function projectRootOf(dir: string): string {
  // A package.json far above the app, as in a home folder, is not the app's.
  const namesTheStack = (file: string): boolean =>
    existsSync(file) && /angular|borderpost/.test(readTextFile(file).text);
  const isRoot = (folder: string): boolean =>
    ['package.json', 'bower.json'].some((name) => namesTheStack(path.join(folder, name)));
  return foldersUpFrom(dir).find(isRoot) ?? dir;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const textsIn = (table: unknown): [string, string][] =>
  Object.entries(isRecord(table) ? table : {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );

export function readManifest(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  const source = readTextFile(file);
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    throw new UserError(`read ${file}`, `it is not JSON (${(error as Error).message})`, 'Correct it');
  }
  if (!isRecord(data)) throw new UserError(`read ${file}`, 'it does not hold an object', 'Correct it');
  return {
    file,
    source,
    isModule: data['type'] === 'module',
    scripts: textsIn(data['scripts']).map(([, command]) => command),
    packages: Object.fromEntries([data['devDependencies'], data['dependencies']].flatMap(textsIn)),
  };
}

/** The package manager whose lockfile the folder has. */
export function packageManagerOf(folder: string): string {
  const lockfiles = { npm: 'package-lock.json', yarn: 'yarn.lock', pnpm: 'pnpm-lock.yaml' };
  return Object.entries(lockfiles).find(([, name]) => existsSync(path.join(folder, name)))?.[0] ?? 'npm';
}

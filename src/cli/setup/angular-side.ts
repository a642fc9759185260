import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { findFiles, isScriptFile } from '../workspace/find-files.js';
import { readTextFile } from '../workspace/text-file.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';
import { canShareBundle } from './build-choice.js';
import { foldersUpFrom, isInside, quoted, requestFor } from '../workspace/paths.js';
import { projectRootOf, sideFolderName } from '../workspace/project.js';
import { readTypeScriptProject } from '../workspace/tsconfig.js';

/** Where an app's Angular code lives, and how a screen joins it. All paths are absolute. */
export interface AngularSide {
  /** The file whose default export is `angularSide()`. */
  entry: string;
  /** If not, it is a bundle of its own, with a second copy of whatever it imports from the app. */
  sharesBundle: boolean;
  /** The folder for the screen that is made from a legacy file. */
  folderFor(legacyFile: string): string;
  /** The source text of a state's `screen`, and the line that `entry` then needs. Either way the screen is a chunk. */
  refer(stateFile: string, componentFile: string, className: string): { screen: string; exportLine?: string };
}

interface Layout {
  entry: string;
  sharesBundle: boolean;
  /** Whether Angular's compiler takes a file at this path. */
  compiles(file: string): boolean;
  /** Screens that cannot sit beside their legacy files go in `mirror`, by their path from `root`. */
  root: string;
  mirror: string;
}

export const leadsToSource = /^(\.\.|src|main|webapp|client|frontend|www|public|static|app|js|scripts)$/;

function describe({ entry, sharesBundle, compiles, root, mirror }: Layout): AngularSide {
  return {
    entry,
    sharesBundle,
    folderFor(legacyFile) {
      const folder = path.dirname(legacyFile);
      if (compiles(path.join(folder, 'any.screen.ts'))) return folder;
      const names = path.relative(root, folder).split(path.sep);
      while (leadsToSource.test(names[0] ?? '')) names.shift();
      return path.join(mirror, ...names);
    },
    refer(stateFile, componentFile, className) {
      const from = (file: string): string => requestFor(path.dirname(file), componentFile);
      const bare = (file: string): string => quoted(from(file).replace(/\.ts$/, ''));
      if (!sharesBundle || !compiles(componentFile)) {
        return { screen: quoted(className), exportLine: `export const ${className} = () => import(${bare(entry)});` };
      }
      return {
        screen: `() => ${compiles(stateFile) && isTypeScript(stateFile) ? `import(${bare(stateFile)})` : importAcross(stateFile, componentFile)}`,
      };
    },
  };
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/i.test(file);

/** An `import()` of Angular code from a legacy file. The cast keeps the app's own compiler from following it. */
export function importAcross(legacyFile: string, target: string, quote?: string): string {
  const request = quoted(requestFor(path.dirname(legacyFile), target), quote);
  return `import(${request}${isTypeScript(legacyFile) ? ' as string' : ''})`;
}

function inOneFolder(root: string, sharesBundle: boolean): AngularSide {
  const mirror = path.join(root, sideFolderName);
  const compiles = (file: string): boolean => isInside(mirror, file);
  return describe({ entry: path.join(mirror, 'index.ts'), sharesBundle, compiles, root, mirror });
}

function textOf(file: string): string {
  try {
    return readTextFile(file).text;
  } catch (error) {
    if (error instanceof UnreadableFile) return '';
    throw error;
  }
}

export const isEntry = (file: string): boolean =>
  file.endsWith('.ts') && /^(?=[^]*^export\b.*\bdefault\b)[^]*^(?!\s*(\/\/|\*)).*\bangularSide\(/m.test(textOf(file));

const filesIn = (folder: string): string[] => {
  try {
    return readdirSync(folder).map((name) => path.join(folder, name));
  } catch {
    return [];
  }
};

function findHandMade(dir: string): AngularSide | undefined {
  const root = projectRootOf(dir);
  const scripts = findFiles(dir)
    .files.filter(isScriptFile)
    .map((file) => path.join(dir, file));
  // Above `dir` there may be other apps, so only the likely places are looked in.
  const above = foldersUpFrom(dir)
    .filter((folder) => isInside(root, folder))
    .flatMap(filesIn);
  const beside = above.filter((file) => /^(angular|ng)/i.test(path.basename(file))).flatMap(filesIn);
  const entry = [...scripts, ...above, ...beside].find(isEntry);
  if (!entry) return undefined;

  const home = path.dirname(entry);
  const tsconfig = foldersUpFrom(home)
    .flatMap((folder) => ['tsconfig.angular.json', 'tsconfig.json'].map((name) => path.join(folder, name)))
    .find(existsSync);
  const project = tsconfig && readTypeScriptProject(tsconfig);
  const loadsByUrl = /\bborderpostAngular\b|\.configure\([^]*?\bangular['"]?\s*:\s*['"`]/;
  const nearby = [...scripts, ...filesIn(path.dirname(tsconfig ?? entry)).filter(isScriptFile)];
  return describe({
    entry,
    sharesBundle: !nearby.some((file) => loadsByUrl.test(textOf(file))),
    compiles: (file) => !!project && project.covers(file),
    root: home,
    mirror: path.join(home, 'screens'),
  });
}

/** The Angular side of the app in `dir`, whether `init` made it or a person did. */
export function findAngularSide(dir: string): AngularSide | undefined {
  const start = path.resolve(dir);
  const root = foldersUpFrom(start).find((folder) => isEntry(path.join(folder, sideFolderName, 'index.ts')));
  if (!root) return findHandMade(start);
  return inOneFolder(root, !existsSync(path.join(root, sideFolderName, 'package.json')));
}

/** What `init` would make, as far as the project's tools tell. Its entry does not exist. */
export function plannedAngularSide(dir: string): AngularSide {
  const root = projectRootOf(path.resolve(dir));
  return inOneFolder(root, canShareBundle(root));
}

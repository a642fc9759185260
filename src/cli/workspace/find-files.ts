import { readdirSync, realpathSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { byText } from './lines.js';
import { reasonToSkipFile, reasonToSkipFolder } from './skip-rules.js';
import type { Folder, SkipReason } from './skip-rules.js';

export interface FileFilters {
  /** Globs, from the scanned folder, of what to read although it looks like a test, a library or a build. */
  include?: readonly string[];
  /** Globs of what to leave out. They win over `include`. */
  exclude?: readonly string[];
}

/** Every name is relative to the scanned folder, with forward slashes. */
export interface FoundFiles {
  files: string[];
  skipped: { file: string; reason: SkipReason | 'excluded' }[];
  /** Folders and links that could not be opened, each with the system's code. */
  closed: { file: string; code: string }[];
  isIncluded(file: string): boolean;
  isExcluded(file: string): boolean;
}

export const isScriptFile = (file: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx|es6)$/i.test(file);
export const isHtmlFile = (file: string): boolean => /\.(?:html?|tpl|tmpl|ng)$/i.test(file);
/** Source that may declare states in a language that is not read. */
export const isForeignScript = (file: string): boolean => /\.(?:coffee|litcoffee|ls|[jt]s\.(?:erb|ejs))$/i.test(file);

const isSource = (name: string): boolean =>
  (isScriptFile(name) && !/\.d\.[cm]?ts$/i.test(name)) || isHtmlFile(name) || isForeignScript(name);

const tidy = (glob: string): string => glob.replace(/\\(?=[\w*])/g, '/').replace(/^\.\/|\/$/g, '');

/** As in .gitignore, a glob with no slash matches at any depth, and a folder stands for all that is in it. */
function matcherOf(globs: readonly string[]): (file: string) => boolean {
  const anchored = globs.filter(tidy).map((glob) => (/[/\\]./.test(glob) ? tidy(glob) : `**/${tidy(glob)}`));
  const patterns = anchored.flatMap((glob) => [glob, `${glob}/**`]);
  return patterns.length ? picomatch(patterns, { dot: true }) : () => false;
}

/** Lists the app's scripts and templates, in an order that is the same on every machine. */
export function findFiles(root: string, { include = [], exclude = [] }: FileFilters = {}): FoundFiles {
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  const found: FoundFiles = { files: [], skipped: [], closed: [], isIncluded, isExcluded };
  const includedBases = include.map((glob) => `${picomatch.scan(tidy(glob)).base}/`);
  const mayHoldIncluded = (folder: string): boolean =>
    includedBases.some((base) => base.startsWith(`${folder}/`) || (base === '/' && !folder.endsWith('node_modules')));
  const seen = new Set<string>();
  // Links are followed last, so that a file that can be reached both ways goes by its real name.
  const links: (() => void)[] = [];

  function attempt(file: string, task: () => void): void {
    try {
      task();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      if (isSource(file) || code === 'EACCES') found.closed.push({ file, code });
    }
  }

  function addFile(file: string, real: string, folder: Folder, skipping: boolean): void {
    const name = path.posix.basename(file);
    if (!isSource(name) || seen.has(real)) return;
    seen.add(real);
    if (skipping && !isIncluded(file)) return;
    const reason = isExcluded(file) ? 'excluded' : isIncluded(file) ? undefined : reasonToSkipFile(name, folder);
    if (reason) found.skipped.push({ file, reason });
    else found.files.push(file);
  }

  function addFolder(file: string, real: string, parent: Folder | undefined, skipping: boolean): void {
    if (seen.has(real)) return;
    seen.add(real);
    if (parent && isExcluded(file)) return void found.skipped.push({ file, reason: 'excluded' });
    const entries = readdirSync(real, { withFileTypes: true }).sort((a, b) => byText(a.name, b.name));
    const folder = { name: path.posix.basename(file), entries: new Set(entries.map(({ name }) => name)), parent };
    const reason = parent && !skipping && !isIncluded(file) ? reasonToSkipFolder(folder) : undefined;
    if (reason) found.skipped.push({ file, reason });
    if ((reason || skipping) && !isIncluded(file) && !mayHoldIncluded(file)) return;
    for (const entry of entries) addEntry(entry, file, real, folder, skipping || !!reason);
  }

  function addEntry(entry: Dirent, within: string, realFolder: string, folder: Folder, skipping: boolean): void {
    const file = within ? `${within}/${entry.name}` : entry.name;
    if (entry.name.startsWith('.') && !includedBases.some((base) => base.startsWith(`${file}/`))) return;
    const add = (kind: { isDirectory(): boolean }, real: string): void =>
      (kind.isDirectory() ? addFolder : addFile)(file, real, folder, skipping);
    const place = realFolder + path.sep + entry.name;
    if (!entry.isSymbolicLink()) return attempt(file, () => add(entry, place));
    links.push(() =>
      attempt(file, () => {
        const real = realpathSync(place);
        // A link to a folder above the app would bring in all that lies beside it.
        if (!realRoot.startsWith(real.endsWith(path.sep) ? real : real + path.sep)) add(statSync(real), real);
      }),
    );
  }

  const realRoot = realpathSync(root);
  addFolder('', realRoot, undefined, false);
  for (const follow of links) follow();
  found.files.sort(byText);
  return found;
}

import { existsSync } from 'node:fs';
import path from 'node:path';
import { findFiles, isForeignScript, isHtmlFile, isScriptFile } from '../workspace/find-files.js';
import { inlineCodeOf, isShallowHtml, tooDeepHtml } from '../syntax/html-text.js';

import { parseScript } from '../syntax/script.js';
import type { Script } from '../syntax/script.js';
import { reasonToSkipText } from '../workspace/skip-rules.js';
import { readTextFile } from '../workspace/text-file.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';
import { FileIndex } from './file-index.js';
import type { Gaps } from './gaps.js';
import { manifestsAround } from './manifests.js';
import type { Skipped } from './app.js';
import type { ScanOptions } from './scan-options.js';

const endings = ['', '.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.es6', '/index.js', '/index.ts'];
const wellKnownPackage =
  /^(angular(AMD|[-.][^/]*)?|@angular|@uirouter|borderpost|lodash(-es)?|underscore|jquery)(\/|$)/;

/** The app's files, read and parsed. */
export class Sources {
  readonly files: string[];
  readonly index: FileIndex;
  scripts: Script[] = [];
  /** The text of each HTML file. */
  readonly pages = new Map<string, string>();
  readonly skipped: Skipped[];
  readonly #scriptsByFile = new Map<string, Script | undefined>();
  readonly #aliases = new Map<string, string>();
  readonly #isIncluded: (file: string) => boolean;
  #packages?: Set<string>;

  constructor(
    readonly root: string,
    options: ScanOptions,
    readonly gaps: Gaps,
  ) {
    const found = findFiles(root, options);
    this.files = found.files;
    this.#isIncluded = found.isIncluded;
    this.skipped = found.skipped;
    this.index = new FileIndex(found.files, path.basename(root));
    for (const { file, code } of found.closed) {
      gaps.add(
        'file',
        { file, line: 1 },
        `It is left out, because it cannot be opened (${code}). Check its permissions, or the link to it.`,
      );
    }
    found.files.forEach((file, done) => {
      options.onProgress?.('Reading files', done + 1, found.files.length);
      gaps.attempt(file, () => this.#read(file));
    });
  }

  #read(file: string): void {
    const source = readTextFile(path.join(this.root, file));
    if (isForeignScript(file)) {
      const message = 'Only JavaScript and TypeScript are read. Scan a folder with this file compiled.';
      if (/stateProvider|stateRegistry|angular\s*\.module/.test(source.text))
        this.gaps.add('file', { file, line: 1 }, message);
    } else if (isHtmlFile(file)) {
      if (!isShallowHtml(source.text))
        throw new UnreadableFile(file, tooDeepHtml, 'Close its open tags, or leave it out with --exclude');
      this.pages.set(file, source.text);
      const code = inlineCodeOf(source.text);
      if (code) this.scripts.push(parseScript(file, source, code));
    } else {
      const reason = this.#isIncluded(file) ? undefined : reasonToSkipText(source.text);
      if (reason) return void this.skipped.push({ file, reason });
      const script = parseScript(file, source);
      this.scripts.push(script);
      this.#scriptsByFile.set(file, script);
    }
  }

  /** Tells whether any was dropped. What the user includes stays. */
  dropBuilt(suspects: readonly Script[]): boolean {
    const copies = new Set(suspects.filter(({ file }) => !this.#isIncluded(file)));
    this.scripts = this.scripts.filter((script) => !copies.has(script));
    for (const { file } of copies) {
      this.#scriptsByFile.set(file, undefined);
      this.skipped.push({ file, reason: 'built' });
    }
    return copies.size > 0;
  }

  /** A JSON file is read when it is first imported, as a module that exports its content. */
  scriptAt(file: string): Script | undefined {
    if (
      file.endsWith('.json') &&
      !file.startsWith('../') &&
      !this.#scriptsByFile.has(file) &&
      existsSync(path.join(this.root, file))
    ) {
      const script = this.gaps.attempt(file, () => {
        const { text, format } = readTextFile(path.join(this.root, file));
        return parseScript(file, { text: `module.exports=${text}`, format });
      });
      this.#scriptsByFile.set(file, script);
    }
    return this.#scriptsByFile.get(file);
  }

  /** One of RequireJS's `paths`. */
  addAlias(name: string, target: string): void {
    this.#aliases.set(name, target);
  }

  /** The file that an import names. A relative path to anything but a script is given whether or not it exists. */
  resolveImport(from: string, written: string): string | undefined {
    const request = written.replace(/^.*!/, '').replace(/\?.*/, '');
    const spellings = (name: string): string[] => [...endings.map((end) => name + end), name.replace(/\.js$/, '.ts')];
    if (/^\.\.?(\/|$)/.test(request)) {
      const file = path.posix.join(path.posix.dirname(from), request).replace(/\/$/, '');
      const found = spellings(file)
        .map(path.posix.normalize)
        .find((each) => this.index.has(each));
      return found ?? (/\.(html?|json|jade|pug|haml|svg)$/i.test(file) ? file : undefined);
    }
    if (wellKnownPackage.test(request)) return undefined;
    const [head = '', ...rest] = request.split('/');
    const alias = this.#aliases.get(head);
    const paths = [alias ? [alias, ...rest].join('/') : request];
    // The first part may be a bundler's alias for a folder: `@/`, `~shared/`, `Components/`.
    if (!alias && rest.length) paths.push([head.replace(/^[@~#]/, ''), ...rest].join('/'), rest.join('/'));
    const names = paths.flatMap(spellings);
    const file = this.#findAbove(from, names) ?? (rest.length || alias ? this.#findByEnd(from, names) : undefined);
    return file && file !== from && !this.#isPackage(from, request) ? file : undefined;
  }

  #isPackage(from: string, request: string): boolean {
    this.#packages ??= new Set(manifestsAround(this.root, from).flatMap(({ ranges }) => [...ranges.keys()]));
    return this.#packages.has(/^(@[^/]+\/)?[^/]*/.exec(request)?.[0] ?? '');
  }

  #findAbove(from: string, names: string[]): string | undefined {
    return names.reduce<string | undefined>((found, name) => found ?? this.index.above(from, name), undefined);
  }

  #findByEnd(from: string, names: string[]): string | undefined {
    const paths = names.filter((name) => name.includes('/') && (isScriptFile(name) || isHtmlFile(name)));
    return paths.map((name) => this.index.endingLike(from, name)).find((files) => files.length === 1)?.[0];
  }
}

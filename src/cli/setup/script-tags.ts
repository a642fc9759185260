import path from 'node:path';
import { indentAt, insert, lineStart } from '../workspace/edits.js';
import { loadsAngularJs, loadsRouter } from './pages.js';
import type { Page, ScriptTag, Span } from './pages.js';
import { slashed } from '../workspace/paths.js';

/** A folder that the server serves, and what its URLs start with. */
export interface Served {
  folder: string;
  prefix: string;
}

/** What a tag shows about how the file is served, if the tag loads it. */
function servedBy({ src }: ScriptTag, file: string): Served | undefined {
  const [url, folder] = [src.replace(/^~|^\.\//, '').split('/'), slashed(file).split('/')];
  if (url.at(-1) !== folder.at(-1) || /^(\w+:)?\/\//.test(src)) return undefined;
  while (url.length && url.at(-1) === folder.at(-1)) [url, folder].forEach((names) => names.pop());
  const prefix = url.map((name) => `${name}/`).join('');
  // `dist/app.js` is not `src/app.js`, but something built from it.
  return /^(\/[\w/-]*|(\.\.\/)*)$/.test(prefix) && !/\b(dist|build)\//.test(prefix)
    ? { folder: path.resolve(folder.join('/')), prefix }
    : undefined;
}

export const servedFolderOf = (page: Page, moduleFile: string): Served | undefined =>
  page.scripts.map((tag) => servedBy(tag, moduleFile)).find(Boolean);

export const tagFor = (url: string, defer = false): string => `<script src="${url}"${defer ? ' defer' : ''}></script>`;

/** The page's text with the scripts added after AngularJS, or `undefined` if there is no telling where that is. */
export function withScripts(page: Page, moduleFile: string, urls: string[]): string | undefined {
  const { text } = page.source;
  const { scripts, generated } = page;
  // A build tool would drop the tags from its region, or put them through a minifier that knows only ES5.
  const outside = (tag: Span): Span => generated.find(({ start, end }) => start <= tag.start && tag.end <= end) ?? tag;
  const library = scripts.some(loadsAngularJs)
    ? scripts.filter((tag) => loadsAngularJs(tag) || loadsRouter(tag)).at(-1)
    : undefined;
  const own = scripts.find((tag) => servedBy(tag, moduleFile));
  const injected = generated.find(({ start, end }) => /<!--\s*bower:js/.test(text.slice(start, end)));
  // With ng-app, any place after the last script is early enough.
  const last = page.ngApp === undefined ? undefined : scripts.at(-1);
  const anchor = library ?? injected ?? own ?? last;
  if (!anchor) return undefined;

  const { start, end } = outside(anchor);
  const tags = urls.map((url) => tagFor(url, 'defer' in anchor && !!anchor.defer));
  const indent = indentAt(text, start);
  const gap = text.slice(lineStart(text, start), start).trim() ? '' : `\n${indent}`;
  const insertion =
    anchor === own
      ? { at: start, text: tags.map((tag) => tag + gap).join('') }
      : { at: end, text: tags.map((tag) => gap + tag).join('') };
  return insert(text, [insertion]);
}

// Which encoding a file is in, when its bytes are not UTF-8. A browser goes by the page, so this does too.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from './paths.js';

/** `<meta charset="x">`, or `content="text/html; charset=x"` in a `<meta>` or a JSP's page directive. */
const CHARSET = /<(?:meta|%@\s*page)\b[^>]*?\bcharset\s*=\s*["']?([\w:.-]+)/i;
const PAGE = /\.(html?|jsp|php|cshtml|aspx|gsp|erb|ejs)$/i;
const HEAD_BYTES = 4096;

/** The encoding that a page names, under its standard name. Nothing for Unicode, which the bytes show by themselves. */
export function codePageIn(bytes: Buffer): string | undefined {
  const label = CHARSET.exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[1];
  try {
    const encoding = label && new TextDecoder(label).encoding;
    return encoding && !encoding.startsWith('utf-') ? encoding : undefined;
  } catch {
    // A browser passes over a name that it does not know.
    return undefined;
  }
}

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The pages in a folder, and the index pages one level down, as in `public/` beside `src/`. */
function pagesAround(folder: string): string[] {
  return (orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isFile()) return PAGE.test(file) ? [file] : [];
    if (!entry.isDirectory() || entry.name === 'node_modules') return [];
    const inner = orNothing(() => readdirSync(file, { withFileTypes: true })) ?? [];
    return inner
      .filter((one) => one.isFile() && /^index\./.test(one.name) && PAGE.test(one.name))
      .map(({ name }) => path.join(file, name));
  });
}

const byFolder = new Map<string, string | undefined>();

function codePageOfFolder(folder: string): string | undefined {
  if (!byFolder.has(folder)) {
    byFolder.set(
      folder,
      pagesAround(folder)
        .map((page) => orNothing(() => codePageIn(readFileSync(page))))
        .find(Boolean),
    );
  }
  return byFolder.get(folder);
}

/** The encoding that the nearest page names, within the file's project. */
export function codePageNear(file: string): string | undefined {
  const folders = foldersUpFrom(path.dirname(path.resolve(file)));
  const top = folders.at(-1) ?? '';
  // With no project around it, the folders outside the working folder belong to something else.
  const own = path.dirname(top) === top ? folders.filter((one) => !path.relative('', one).startsWith('..')) : folders;
  for (const folder of new Set([...folders.slice(0, 1), ...own])) {
    const found = codePageOfFolder(folder);
    if (found) return found;
  }
  return undefined;
}

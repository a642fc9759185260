// The files that the server hands out as they are. Each keeps its URL.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { App } from '../model/app.js';
import type { Page } from '../setup/pages.js';
import { servedFile } from '../convert/exit/document.js';
import { isLegacyFile } from '../convert/exit/scripts.js';
import { isInside, slashed } from '../workspace/paths.js';
import { projectRootOf } from '../workspace/project.js';

const media =
  /\.(css|png|jpe?g|gif|svg|webp|avif|ico|bmp|woff2?|ttf|otf|eot|mp[34]|webm|ogg|wav|pdf|webmanifest)$|^robots\.txt$/i;
const data = /\.(json|txt|xml|csv)$/i;
const unserved =
  /^(\..*|node_modules|bower_components|jspm_packages|angular-(side|dist)|dist|build|coverage|migration-notes|tests?|specs?|e2e|server)$/i;
const forData = /^(assets|static|public|content|data|i18n|l10n|locales?|lang(uages)?|translations)$/i;

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !unserved.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(path.join(folder, entry.name)) : path.join(folder, entry.name),
    );
}

/** The local files that a style sheet names, as paths from its folder. */
export const namedInSheet = (file: string): string[] =>
  [...readFileSync(file, 'latin1').matchAll(/(?:url\(\s*['"]?|@(?:import|use|forward)\s+['"])([^'")?#]+)/g)]
    .map(([, url = '']) => url.trim())
    .filter((url) => !/^([a-z]+:|\/)/i.test(url));

/** Files by their paths on the server. A data file may be private, so it comes only from a folder for such, or if the app names it. */
export function assetsOf(app: App, page: Page, loaded: Map<string, string>): Map<string, string> {
  const folder = path.dirname(page.file);
  const texts = [page.source.text, ...[...app.scripts, ...app.templates].map(({ text }) => text)];
  const isServed = (name: string): boolean =>
    media.test(path.posix.basename(name)) ||
    (data.test(name) &&
      !/(^|\/)(package(-lock)?|bower|tsconfig.*|borderpost\.config|parts)\.json$/.test(name) &&
      (name
        .split('/')
        .slice(0, -1)
        .some((one) => forData.test(one)) ||
        texts.some((text) => text.includes(name))));
  const own = filesUnder(folder).map((file) => [slashed(path.relative(folder, file)), file] as const);
  const assets = new Map([...own.filter(([name]) => isServed(name)), ...loaded]);
  const lazy = app.states
    .flatMap((state) => state.lazy)
    .filter(({ key, target }) => key === 'load' && !(target && isLegacyFile(app, target)));
  for (const { served, file } of lazy.map(({ request }) => servedFile(app, page, request)))
    if (file) assets.set(served, file);
  for (const [name, file] of assets) {
    for (const url of file.endsWith('.css') ? namedInSheet(file) : []) {
      const target = path.resolve(path.dirname(file), url);
      if (isInside(projectRootOf(app.root), target) && statSync(target, { throwIfNoEntry: false })?.isFile())
        assets.set(path.posix.join('/', path.posix.dirname(name), url).slice(1), target);
    }
  }
  return assets;
}

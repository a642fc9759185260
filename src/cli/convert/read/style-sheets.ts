import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { perApp } from '../../model/per-app.js';
import { projectRootOf } from '../../workspace/project.js';

function sheetsIn(folder: string): { file: string; text: string }[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (/^(\.|(node_modules|bower_components|vendor|dist|build|target)$)|\.min\./.test(entry.name)) return [];
      if (entry.isDirectory()) return sheetsIn(file);
      return entry.isFile() && /\.(s?css|less)$/.test(file) ? [{ file, text: readFileSync(file, 'utf8') }] : [];
    });
  } catch {
    return [];
  }
}

export const sheetsOf = perApp((app) => sheetsIn(projectRootOf(app.root)));

/** The tags and the classes, such as `li` and `.fade`, that a rule joins to `.ng-enter` or `.ng-leave`. Rules may be nested. */
function animatedIn(sheet: string): string[] {
  const open: string[][] = [];
  return [...sheet.replace(/\/\*[^]*?\*\//g, '').matchAll(/([^{};]*)([{};])/g)].flatMap(([, selectors = '', end]) => {
    if (end === '}') open.pop();
    if (end !== '{') return [];
    const compounds = selectors
      .split(',')
      .map(
        (one) =>
          one
            .trim()
            .split(/[\s>+~]+/)
            .at(-1) ?? '',
      )
      .flatMap((one) => (one.startsWith('&') ? (open.at(-1) ?? []).map((outer) => outer + one.slice(1)) : one));
    open.push(compounds);
    return compounds
      .filter((one) => /\.ng-(enter|leave)/.test(one))
      .flatMap((one) => one.match(/^\w[\w-]*|\.[\w-]+/g) ?? []);
  });
}

export const animatedMarksOf = perApp((app): ReadonlySet<string> => {
  const sheets = sheetsOf(app).filter(({ text }) => /\.ng-(enter|leave)/.test(text));
  return new Set(sheets.flatMap(({ text }) => animatedIn(text)));
});

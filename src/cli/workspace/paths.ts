import { existsSync } from 'node:fs';
import path from 'node:path';

export const slashed = (file: string): string => file.split(path.sep).join('/');

/** What a file in `folder` writes to import `target`. */
export function requestFor(folder: string, target: string): string {
  const relative = slashed(path.relative(folder, target));
  return relative.startsWith('../') ? relative : `./${relative}`;
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** The folder and those above it, as far as the nearest package or repository. */
export function foldersUpFrom(folder: string): string[] {
  const above = path.dirname(folder);
  const isTop = above === folder || ['package.json', '.git'].some((name) => existsSync(path.join(folder, name)));
  return isTop ? [folder] : [folder, ...foldersUpFrom(above)];
}

/** Source text for a string, in the given quotes. */
export const quoted = (text: string, quote = "'"): string =>
  quote +
  text.replace(/[\\\n]|['"]/g, (one) => (one === '\n' ? '\\n' : one === quote || one === '\\' ? `\\${one}` : one)) +
  quote;

/** A path as the user would type it. */
export const shown = (file: string): string => slashed(path.relative('', file)) || '.';

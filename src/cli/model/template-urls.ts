// Where a build serves templates under other URLs than their paths.
import path from 'node:path';
import { loadConfig } from '../config/load-config.js';
import { slashed } from '../workspace/paths.js';

export const tidyUrl = (url: string): string =>
  url
    .trim()
    .replace(/[?#].*/, '')
    .replaceAll('\\', '/')
    .replaceAll('%20', ' ')
    .replace(/^(~?\/+|\.\/)/, '');

/** What a build leaves of a file's name: `menu` of `views/menu.tpl.html`. */
export const bareNameOf = (file: string): string =>
  path.posix.basename(file).replace(/(\.(tpl|tmpl|template))?\.html?$/i, '');

/** Gives the files that the app's configuration names for a tidy URL, in its order and by their paths from `root`. */
export function readTemplateUrls(root: string): (url: string) => string[] {
  const { folder, values, errorAt } = loadConfig(root);
  const rules = Object.entries(values.templates).map(([pattern, file]) => {
    const [start = '', end, ...more] = tidyUrl(pattern).split('*');
    if (more.length || file.split('*').length !== pattern.split('*').length)
      throw errorAt(
        ['templates', pattern],
        'has stars that do not pair up',
        'Give the URL and the file one * each, or none',
      );
    return { start, end, file };
  });
  return (url) =>
    rules.flatMap(({ start, end, file }) => {
      const fits = end === undefined ? url === start : url.startsWith(start) && url.slice(start.length).endsWith(end);
      const middle = url.slice(start.length, url.length - (end?.length ?? 0));
      return fits ? slashed(path.relative(root, path.resolve(folder, file.split('*').join(middle)))) : [];
    });
}

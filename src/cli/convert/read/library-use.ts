// What an app's source says about how it has set its libraries up.
import path from 'node:path';
import type { App } from '../../model/app.js';
import type { LibraryUse } from '../libraries/library.js';

/** `ui-bootstrap-tpls-0.13.4.min.js` */
const versionedCopy = /^(?<name>[a-z-]+?)(?:-custom)?(?:-tpls)?-(?<version>\d+\.\d+\.\d+)(?:\.min)?\.js$/;

function versionOfCopy({ skipped }: App, wanted: string): string | undefined {
  const copies = skipped.map(({ file }) => versionedCopy.exec(path.posix.basename(file))?.groups);
  return copies.find((copy) => copy?.['name'] === wanted)?.['version'];
}

/** Also those whose text the scan could not read. */
const cachedUrlsOf = ({ scripts, templateUrls }: App): string[] => [
  ...templateUrls,
  ...scripts.flatMap(({ calls }) =>
    calls.flatMap(({ arguments: [url, content] }) => (content && url?.type === 'StringLiteral' ? url.value : [])),
  ),
];

export function libraryUseOf(app: App): LibraryUse {
  let urls: string[] | undefined;
  const versions = new Map<string, string | undefined>();
  return {
    templates: app.templates.map(({ directives }) => directives.map(({ name }) => name)),
    versionOf(name) {
      if (!versions.has(name)) versions.set(name, app.libraries.get(name)?.version ?? versionOfCopy(app, name));
      return versions.get(name);
    },
    changeTo(key, folder) {
      urls ??= cachedUrlsOf(app).filter((url) => url.endsWith('.html'));
      const url = folder && urls.find((one) => `/${one}`.includes(`/${folder}`));
      if (url) return `has its own ${url}`;
      const other = app.registrations.find(
        ({ kind, name, directive }) =>
          (kind === 'decorator' && name === `${key}Directive`) ||
          directive?.require.some((entry) => entry.replace(/^[?^]+/, '') === key),
      );
      return other && (other.directive ? `requires its controller in ${other.name}` : 'decorates it');
    },
  };
}

// Which versions of AngularJS, the router and their add-ons the app is on.
import path from 'node:path';
import { lineFinder } from '../workspace/lines.js';
import { manifestsAround, textIfThere } from './manifests.js';
import type { Manifest } from './manifests.js';
import type { Library } from './app.js';
import type { Sources } from './sources.js';

const routerNames = /^(@uirouter\/angularjs|(@bower_components\/)?(angular-)?ui-router)$/;
const keyFor = (name: string): string => (routerNames.test(name) ? 'ui-router' : name.toLowerCase());
const fromRoot = (root: string, file: string): string => path.relative(root, file).replaceAll(path.sep, '/');

/** The lowest version in `^1.5.0`, `1.5.x`, `~0.3` or `owner/name#v1.2.3`. */
function lowestIn(range: string): string | undefined {
  const [, major, minor = '0', patch = '0'] =
    /(?:^|[#@])[\s^~>=v]*(\d+)(?:\.(\d+))?(?:\.(\d+(?:-[\w.]+)?))?/.exec(range) ?? [];
  return major && `${major}.${minor}.${patch}`;
}

function fromManifest(root: string, { file, text, ranges }: Manifest): Library[] {
  const lineAt = lineFinder(text);
  const copies = file.endsWith('bower.json')
    ? ['bower_components/*/.bower.json', 'bower_components/*/bower.json']
    : ['node_modules/*/package.json'];
  return [...ranges].flatMap(([name, range]) => {
    const place = {
      file: fromRoot(root, file),
      line: lineAt(text.lastIndexOf(`"${name}"`, text.lastIndexOf(`"${range}"`))),
    };
    const folders = /angular|router|oclazyload|borderpost/i.test(name) ? [path.dirname(file), root] : [];
    const installed = folders.flatMap((folder) =>
      copies.map((copy) => textIfThere(path.join(folder, copy.replace('*', name)))),
    );
    const version =
      installed.map((copy) => /"version"\s*:\s*"v?(\d[^"]*)"/.exec(copy ?? '')?.[1]).find(Boolean) ?? lowestIn(range);
    return version ? [{ package: name, version, ...place }] : [];
  });
}

const libraryFile =
  /(?:^|\/)(angular|angular-ui-router|ui-router-angularjs|ocLazyLoad)(?:[-.]v?\d[\d.]*\d)?(?:\.min)?\.js$/i;
const packageOf = (name: string): string => (name === 'ui-router-angularjs' ? '@uirouter/angularjs' : name);

/** From the banner of a copy that lies in the app. */
function fromCopy(root: string, file: string): Library[] {
  const name = libraryFile.exec(file)?.[1];
  const banner = name && textIfThere(path.join(root, file))?.slice(0, 1000);
  const version = banner && /(?:AngularJS|@version|ocLazyLoad) v(\d+\.\d+\.\d+(?:-[\w.]+)?)/.exec(banner)?.[1];
  return name && version ? [{ package: packageOf(name), version, file, line: 1 }] : [];
}

function fromScriptTags(root: string, file: string, text: string): Library[] {
  const lineAt = lineFinder(text);
  return [...text.matchAll(/<!--[^]*?(?:-->|$)|<script\b[^<>]*?\ssrc\s*=\s*["']?([^"'\s>?]+)/gi)].flatMap(
    ({ 1: url = '', index }) => {
      // Every release of Ionic 1 has this router inside it.
      if (/ionic\.bundle(\.min)?\.js$/.test(url))
        return [{ package: 'angular-ui-router', version: '0.2.13', file, line: lineAt(index) }];
      const name = libraryFile.exec(url)?.[1];
      if (!name) return [];
      const copy = url.includes('//') ? [] : fromCopy(root, path.posix.join(path.posix.dirname(file), url));
      const version = /[/@-]v?(\d+\.\d+\.\d+(?:-(?:alpha|beta|rc)[.\d]*\d)?)[/.]/.exec(
        url.replace(/^\w*:?\/\/[^/]*/, ''),
      )?.[1];
      return copy.length || !version ? copy : [{ package: packageOf(name), version, file, line: lineAt(index) }];
    },
  );
}

/** What the app's page loads counts before what a manifest asks for. `near` is a file that declares states. */
export function findLibraries({ root, pages, skipped, gaps }: Sources, near: string): Map<string, Library> {
  const manifests = manifestsAround(root, near);
  for (const { file } of manifests.filter(({ isBroken }) => isBroken))
    gaps.add(
      'manifest',
      { file: fromRoot(root, file), line: 1 },
      'It is not valid JSON, so the versions in it are unknown.',
    );
  const isAbove = (page: string): boolean =>
    path.posix.dirname(page) === '.' || near.startsWith(`${page.split('/')[0]}/`);
  const loadedBy = (wanted: boolean): Library[] =>
    [...pages].flatMap(([file, text]) =>
      isAbove(file) === wanted && /<script/i.test(text) ? fromScriptTags(root, file, text) : [],
    );
  const found = [
    ...loadedBy(true),
    ...manifests.flatMap((manifest) => fromManifest(root, manifest)),
    ...loadedBy(false),
    ...skipped.flatMap(({ file }) => fromCopy(root, file)),
  ];
  const libraries = new Map<string, Library>();
  for (const library of found)
    if (!libraries.has(keyFor(library.package))) libraries.set(keyFor(library.package), library);
  return libraries;
}

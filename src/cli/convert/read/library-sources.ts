// The installed libraries, as far as their text shows which directives they cannot have. They are too large to parse.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { App } from '../../model/app.js';
import { manifestsAround, textIfThere } from '../../model/manifests.js';

export interface LibrarySource {
  /** The names by which the app can require it: its modules, and its package. */
  names: string[];
  /** The modules that it requires in turn. */
  requires: string[];
  mayRegister(key: string): boolean;
}

const mostFiles = 400;
const notShipped = /^(\.|(node_modules|bower_components|tests?|specs?|docs?|demos?|examples?)$)/;
/** As in `.module('a', ['b', 'c'])`. */
const moduleDefinition = /\bmodule\(\s*(?:['"]([^'"]+)['"]|[\w$.]+)\s*,\s*\[([^\]]*)\]/g;
/** As in `.directive(prefix + 'Text', …)`, whose name is no plain string. */
const computedDirective = /\.(directive|component)\((?!\s*['"][\w$]+['"]\s*,)/;

const quotedIn = (text: string): string[] => [...text.matchAll(/['"`]([\w$./@-]+)['"`]/g)].map(([, word = '']) => word);

function scriptsAt(place: string): string[] {
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory()) return /\.[cm]?js$/.test(place) ? [place] : [];
  return readdirSync(place).flatMap((name) => (notShipped.test(name) ? [] : scriptsAt(path.join(place, name))));
}

function sourceAt(place: string, packageName?: string): LibrarySource[] {
  const files = scriptsAt(place);
  if (files.length > mostFiles) return [{ names: [], requires: [], mayRegister: () => true }];
  const text = files.map((file) => textIfThere(file) ?? '').join('\n');
  const modules = [...text.matchAll(moduleDefinition)];
  if (!modules.length && !/\.(directive|component)\(/.test(text)) return [];
  const strings = new Set(quotedIn(text));
  const stems = computedDirective.test(text) ? [...strings].filter((word) => word.length > 1) : undefined;
  return [
    {
      names: [packageName, ...modules.map(([, name]) => name)].filter((name) => name !== undefined),
      requires: modules.flatMap(([, , list = '']) => quotedIn(list)),
      mayRegister: (key) =>
        strings.has(key) || (!!stems && (text.includes(key) || stems.some((one) => key.startsWith(one)))),
    },
  ];
}

/** The scripts in the app's folder that the scan passed over as a library's. They may add to any module. */
export const vendoredSourcesOf = ({ root, skipped }: App): LibrarySource[] =>
  skipped
    .filter(({ file, reason }) => reason === 'excluded' || reason === 'vendored' || /\.min\.js$/.test(file))
    .filter(({ file }) => !/(^|\/)(node_modules|bower_components|jspm_packages)\/?$|\bangular(\.min)?\.js$/.test(file))
    .flatMap(({ file }) => sourceAt(path.join(root, file)));

/** The installed packages that the app's manifests list, and that may be AngularJS modules. */
export function packageSourcesOf({ root, states }: App, modules: readonly string[]): LibrarySource[] {
  return manifestsAround(root, states[0]?.file ?? 'index.html').flatMap(({ file, ranges }) => {
    const folder = file.endsWith('bower.json') ? 'bower_components' : 'node_modules';
    const names = [...ranges.keys()].filter(
      (name) =>
        modules.includes(name) || (/angular|^ng|^ui-|^md-/i.test(name) && !/^(@angular|@types|angular$)/.test(name)),
    );
    const homes = [...new Set([path.dirname(file), root])];
    return names.flatMap((name) => homes.flatMap((home) => sourceAt(path.join(home, folder, name), name)));
  });
}

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import type { App, Module, State } from '../model/app.js';
import { scanApp } from '../model/scan-app.js';
import type { FileFilters } from '../workspace/find-files.js';
import { decodeText } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';
import { webpackConfigsOf } from './build-choice.js';
import { findPages, loadsAngularJs, loadsRouter, readPage } from './pages.js';
import type { Page, ScriptTag } from './pages.js';
import { isInside } from '../workspace/paths.js';
import { readManifest } from '../workspace/project.js';
import type { Manifest } from '../workspace/project.js';
import { findRootModule, reachOf } from './root-module.js';
import { servedFolderOf } from './script-tags.js';
import type { Served } from './script-tags.js';

export interface SurveyOptions extends FileFilters {
  module?: string;
  page?: string;
}

/** What `init` needs to know of an app. */
export interface Survey {
  root: string;
  manifest: Manifest | undefined;
  module: Module;
  moduleFile: string;
  /** The AngularJS modules that the app starts with. */
  requires: ReadonlySet<string>;
  hasAngularSetting: boolean;
  /** The documents that start the app. */
  pages: Page[];
  served: Served | undefined;
  /** It gets its libraries through a bundler, and not through script tags. */
  isBundled: boolean;
  versions: { angularJs?: string; router?: string };
  /** For each key that will mean something to the kit, the states that have it already. */
  takenKeys: Map<string, State[]>;
}

function pagesOf(all: Page[], dir: string, module: Module, moduleFile: string): Page[] {
  const isOthers = ({ ngApp = '' }: Page): boolean => /^[\w.-]+$/.test(ngApp) && ngApp !== module.name;
  const pages = all.filter((page) => !isOthers(page));
  const certain = pages.filter(
    (page) => page.file === moduleFile || page.ngApp === module.name || servedFolderOf(page, moduleFile),
  );
  const likely = pages.filter(
    (page) =>
      /^_?index\./.test(path.basename(page.file)) && (page.ngApp !== undefined || page.scripts.some(loadsAngularJs)),
  );
  const found = certain.length ? certain : likely.slice(0, 1);
  const inDir = found.filter(({ file }) => isInside(dir, file));
  return inDir.length ? inDir : found;
}

/** The copy that the page loads counts for more than what a manifest asks for. */
function loadedVersion(
  page: Page | undefined,
  served: Served | undefined,
  loads: (tag: ScriptTag) => boolean,
  banner: RegExp,
) {
  const src = page?.scripts.find(loads)?.src;
  if (!page || !src) return undefined;
  const file = [path.dirname(page.file), served?.folder ?? ''].map((folder) => path.join(folder, src)).find(existsSync);
  const version = file ? banner.exec(decodeText(readFileSync(file)).text) : /[/@-]v?([01]\.\d+\.\d+)/.exec(src);
  return semver.valid(version?.[1]) ?? undefined;
}

const importsAngularJs = ({ scripts }: App): boolean =>
  scripts.some(({ text }) => /^\s*import\b[^;'"]*['"]angular['"]|\brequire\(\s*['"]angular['"]\s*\)/m.test(text));

const kitKeys = ['permit', 'permitArea', 'default', 'load', 'screen', 'title', 'rerun', 'paramDefaults'];

function takenKeysOf({ states }: App): Survey['takenKeys'] {
  const holders = kitKeys.map((key) => [key, states.filter(({ keys }) => keys.has(key))] as const);
  return new Map(holders.filter(([, found]) => found.length));
}

export function surveyApp(dir: string, root: string, options: SurveyOptions): Survey {
  const { include, exclude } = options;
  const app = scanApp(dir, { include, exclude });
  const [route] = app.states.length ? [] : app.ngRoutes;
  if (route) {
    const reason = `the app routes with ngRoute (${route.file}:${route.line}), and Borderpost works on ui-router`;
    throw new UserError(
      'add the Angular side',
      reason,
      'Turn each $routeProvider.when() into a $stateProvider.state() first',
    );
  }
  const manifest = readManifest(root);
  const allPages = options.page ? [readPage(path.resolve(options.page))] : findPages(root, { exclude });
  const module = findRootModule(app, allPages, options.module);
  const moduleFile = path.join(app.root, module.file);
  const pages = options.page ? allPages : pagesOf(allPages, dir, module, moduleFile);
  const [page] = pages;
  const served = page && servedFolderOf(page, moduleFile);
  const hasWebpack = !!manifest?.packages['angular'] && webpackConfigsOf(manifest).length > 0;
  return {
    root,
    manifest,
    module,
    moduleFile,
    requires: reachOf(app, module),
    hasAngularSetting: app.settings.has('angular'),
    pages,
    served,
    isBundled: !!manifest && !page?.scripts.some(loadsAngularJs) && !served && (hasWebpack || importsAngularJs(app)),
    takenKeys: takenKeysOf(app),
    versions: {
      angularJs:
        loadedVersion(page, served, loadsAngularJs, /AngularJS v(1\.\d+\.\d+)/) ??
        app.libraries.get('angular')?.version,
      router:
        loadedVersion(page, served, loadsRouter, /routing for AngularJS[^]{0,1500}?@version v(\d+\.\d+\.\d+)/) ??
        app.libraries.get('ui-router')?.version,
    },
  };
}

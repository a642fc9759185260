import { existsSync } from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { UserError } from '../user-error.js';
import { isEntry } from '../setup/angular-side.js';
import { defaultMajor, obstacleToSharing, webpackConfigsOf } from '../setup/build-choice.js';
import { Draft } from './draft.js';
import { addEntries, addItem } from './json-edits.js';
import { withKit } from '../setup/module-edits.js';
import { angularMajorOf, angularPackages, floorOf, isAngularMajor, kitDependency } from '../workspace/packages.js';
import type { AngularMajor, Ranges } from '../workspace/packages.js';
import { readPage } from '../setup/pages.js';
import { slashed } from '../workspace/paths.js';
import { builtFolderName, sideFolderName } from '../workspace/project.js';
import type { Manifest } from '../workspace/project.js';
import { withScripts } from '../setup/script-tags.js';
import type { Served } from '../setup/script-tags.js';
import { buildFiles, bundleName, kitScript, lazyLoadRange, lazyLoadScript, sourceFiles } from './side-files.js';
import type { Survey } from '../setup/survey.js';
import { readTypeScriptProject } from '../workspace/tsconfig.js';
import { wrapConfig } from './webpack-edits.js';

export interface PlanOptions {
  angular?: string;
  separate?: boolean;
}

export interface InitPlan {
  draft: Draft;
  /** Why the Angular side is a package of its own. Missing if it is part of the app's build. */
  whySeparate?: string;
  /** The libraries that are too old for the kit. While there are any, the app itself is left as it is. */
  outdated: { name: string; version: string; needed: string }[];
  /** Where its own build writes, and the URL of that folder. */
  built?: { folder: string; url: string };
  /** What could not be edited. */
  unwrappedConfigs: string[];
  unplacedScripts: string[];
}

function majorOf({ manifest }: Survey, asked: string | undefined): AngularMajor {
  const present = angularMajorOf(manifest);
  const major = present ?? Number(asked ?? defaultMajor);
  if (isAngularMajor(major) && (!asked || major === Number(asked))) return major;
  const remedy = present && isAngularMajor(present) ? 'Leave --angular out' : 'Borderpost works with Angular 21 and 22';
  throw new UserError('add the Angular side', `the app has Angular ${major} already`, remedy);
}

function whySeparate(survey: Survey, major: AngularMajor, side: string, separate = false): string | undefined {
  if (existsSync(path.join(side, 'package.json'))) return 'it has a package.json';
  if (isEntry(path.join(side, 'index.ts'))) return undefined;
  if (separate) return 'you asked for that';
  return survey.isBundled ? obstacleToSharing(survey.manifest, major) : 'the app loads AngularJS with a script tag';
}

function outdatedLibraries({ versions }: Survey): InitPlan['outdated'] {
  return Object.entries({ angular: versions.angularJs, '@uirouter/angularjs': versions.router }).flatMap(
    ([name, version]) => {
      const needed = floorOf(name);
      return version && semver.lt(semver.coerce(version) ?? needed, needed) ? [{ name, version, needed }] : [];
    },
  );
}

function addPackages(draft: Draft, manifest: Manifest, key: string, ranges: Ranges): void {
  const missing = Object.fromEntries(Object.entries(ranges).filter(([name]) => !manifest.packages[name]));
  draft.edit(manifest.file, ({ text }) => addEntries(manifest.file, text, key, missing));
}

/** The range for a package.json in `folder`. A linked kit would bring its own AngularJS and Angular, so npm must copy it. */
function dependOnKit(draft: Draft, { manifest }: Survey, folder: string): string {
  const { range, isFolder } = kitDependency(manifest, folder);
  const file = path.join(folder, '.npmrc');
  const line = 'install-links=true\n';
  if (isFolder && !existsSync(file)) draft.create(file, line);
  else if (isFolder)
    draft.edit(file, ({ text }) => (/^install-links\b/m.test(text) ? text : text.replace(/\n?$/, `\n${line}`)));
  return range;
}

function keepFromAppCompiler(draft: Draft, root: string, side: string): void {
  const file = path.join(root, 'tsconfig.json');
  const project = existsSync(file) && readTypeScriptProject(file);
  if (!project || !project.covers(path.join(side, 'index.ts'))) return;
  draft.edit(file, ({ text }) => addItem(file, text, 'exclude', sideFolderName, project.exclude));
}

function servedFolder({ served, pages: [page], root, isBundled }: Survey): Served {
  const beside = page && path.dirname(page.file);
  // A bundler's page is a template among the source, unless it sits in a folder that is served as it is.
  const isServed = beside && (!isBundled || /^(public|static|www)$/.test(path.basename(beside)));
  const prefix = page?.scripts.some(({ src }) => /^\/[^/]/.test(src)) ? '/' : '';
  return served ?? { folder: isServed ? beside : root, prefix };
}

/** Works out every change, and makes none. */
export function planInit(survey: Survey, options: PlanOptions): InitPlan {
  const { root, manifest, isBundled, moduleFile, requires } = survey;
  const side = path.join(root, sideFolderName);
  const entry = path.join(side, 'index.ts');
  if (existsSync(entry) && !isEntry(entry)) {
    throw new UserError(
      'add the Angular side',
      `${entry} is there already, and is something else`,
      'Rename its folder',
    );
  }
  const major = majorOf(survey, options.angular);
  const draft = new Draft();
  const plan: InitPlan = {
    draft,
    whySeparate: whySeparate(survey, major, side, options.separate),
    outdated: outdatedLibraries(survey),
    unwrappedConfigs: [],
    unplacedScripts: [],
  };
  // From 1.6.7 on, AngularJS can add a module to a running app by itself.
  const addsModules = semver.gte(semver.coerce(survey.versions.angularJs) ?? '1.0.0', '1.6.7');
  const hasLazyLoad = requires.has('oc.lazyLoad') || requires.has('oclazyload');
  const needsLazyLoad = !addsModules && !hasLazyLoad;
  const hasKit = requires.has('borderpost');
  const scripts = isBundled ? [] : [...(needsLazyLoad ? [lazyLoadScript] : []), ...(hasKit ? [] : [kitScript])];

  for (const [name, text] of Object.entries(sourceFiles)) draft.create(path.join(side, name), text);
  keepFromAppCompiler(draft, root, side);
  if (plan.whySeparate) {
    const { folder, prefix } = servedFolder(survey);
    plan.built = { folder: path.join(folder, builtFolderName), url: `${prefix}${builtFolderName}/` };
    const output = slashed(path.relative(side, plan.built.folder));
    const files = buildFiles({ major, kit: dependOnKit(draft, survey, side), output, scripts });
    for (const [name, text] of Object.entries(files)) draft.create(path.join(side, name), text);
  } else if (manifest) {
    for (const [key, ranges] of Object.entries(angularPackages(major))) addPackages(draft, manifest, key, ranges);
    for (const file of webpackConfigsOf(manifest)) {
      draft.edit(file, (source) => {
        const wrapped = wrapConfig(file, source, side, manifest.isModule);
        if (!wrapped) plan.unwrappedConfigs.push(file);
        return wrapped ?? source.text;
      });
    }
  }
  if (plan.outdated.length) return plan;

  const packages = isBundled ? [...(needsLazyLoad ? ['oclazyload'] : []), ...(hasKit ? [] : ['borderpost'])] : [];
  if (manifest && isBundled) {
    const borderpost = dependOnKit(draft, survey, root);
    addPackages(draft, manifest, 'dependencies', { borderpost, ...(needsLazyLoad && { oclazyload: lazyLoadRange }) });
  }
  const modules = [...(needsLazyLoad ? ['oc.lazyLoad'] : []), ...(hasKit ? [] : ['borderpost'])];
  const source = plan.built ? { url: plan.built.url + bundleName } : { entry };
  const angular = survey.hasAngularSetting ? undefined : source;
  const ownsTitles = !hasKit && survey.takenKeys.has('title');
  draft.edit(moduleFile, () => withKit(survey.module, { file: moduleFile, modules, packages, angular, ownsTitles }));

  const urls = scripts.map((file) => plan.built?.url + path.basename(file));
  if (!survey.pages.length) plan.unplacedScripts = urls;
  for (const { file } of urls.length ? survey.pages : []) {
    draft.edit(file, (source) => {
      const edited = withScripts(readPage(file, source), moduleFile, urls);
      if (!edited) plan.unplacedScripts = urls;
      return edited ?? source.text;
    });
  }
  return plan;
}

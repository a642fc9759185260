// What takes the place of the services and filters of the app's libraries.
import path from 'node:path';
import type { App } from '../../model/app.js';
import { usesCompat } from '../../model/compat.js';
import { perApp } from '../../model/per-app.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { packageManagerOf, projectRootOf, readManifest, sideFolderName } from '../../workspace/project.js';
import { AppLibraries } from '../libraries/index.js';
import type { Successor } from '../libraries/library.js';
import type { PartName, Twin } from '../libraries/twin.js';
import { templateAppOf } from './directives.js';
import type { TokenImport } from './moved-services.js';

function namesMember(app: App, pattern: RegExp): boolean {
  let isNamed = false;
  for (const { ast } of app.scripts.filter(({ text }) => pattern.test(text)))
    walk(ast, (node) => void (isNamed ||= pattern.test(keyOf(node) ?? '')));
  return isNamed;
}

const fits = (app: App, { needsCompat, contrarySettings }: Successor): boolean =>
  (!needsCompat || usesCompat(app)) && !(contrarySettings && namesMember(app, contrarySettings));

const successorsOf = perApp((app) => new AppLibraries(templateAppOf(app)).successors().filter((one) => fits(app, one)));

/** The folder whose package.json has Angular's packages. */
const packageFolderOf = perApp((app) => {
  const root = projectRootOf(app.root);
  return [path.join(root, sideFolderName), root].find((one) => readManifest(one)?.packages['@angular/core']) ?? root;
});

const packagesOf = perApp((app) => new Set(Object.keys(readManifest(packageFolderOf(app))?.packages ?? {})));

const isAvailable = (app: App, { needs }: Successor): boolean => !needs || packagesOf(app).has(needs);

/** For a run that writes its own package.json. Call it before anything is converted. It gives the packages to list there. */
export function assumeSuccessors(app: App): string[] {
  const needed = successorsOf(app).flatMap(({ needs }) => needs ?? []);
  for (const name of needed) packagesOf(app).add(name);
  return needed;
}

/** For each library that stays only for want of a package, how to get that. */
export function installAdviceOf(app: App): string[] {
  const folder = packageFolderOf(app);
  return successorsOf(app)
    .filter((one) => !isAvailable(app, one))
    .map(
      ({ library, needs }) =>
        `${library} stays a tie to AngularJS. To convert its uses, run '${packageManagerOf(folder)} add ${needs}' in ${folder} first.`,
    );
}

/** An app that registers or decorates the name has something of its own under it. */
function find<Found>(
  app: App,
  name: string,
  table: (one: Successor) => Record<string, Found> | undefined,
): Found | undefined {
  const successor = successorsOf(app).find((one) => Object.hasOwn(table(one) ?? {}, name) && isAvailable(app, one));
  const isOwn = (): boolean => app.registrations.some((one) => one.name === name);
  return successor && !isOwn() ? table(successor)?.[name] : undefined;
}

export const successorServiceOf = (app: App, injected: string): TokenImport | undefined =>
  find(app, injected, ({ services }) => services);

export const successorTwinOf = (app: App, { usedAs, name }: PartName): Twin | undefined =>
  find(app, name, ({ filters, directives }) =>
    usedAs === 'filter' ? filters : usedAs === 'directive' ? directives : {},
  );

export const isSentBySuccessor = (app: App, event: string): boolean =>
  successorsOf(app).some((one) => one.events?.test(event) && isAvailable(app, one));

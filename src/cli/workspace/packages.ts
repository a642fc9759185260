import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import semver from 'semver';
import { slashed } from './paths.js';
import { readManifest } from './project.js';
import type { Manifest } from './project.js';

export type Ranges = Record<string, string>;

/** The TypeScript that each supported major of Angular compiles with. */
const typeScriptFor = { 21: '~5.9.0', 22: '~6.0.0' };

export type AngularMajor = keyof typeof typeScriptFor;

export const isAngularMajor = (major: number): major is AngularMajor => major in typeScriptFor;

export function angularPackages(major: AngularMajor): { dependencies: Ranges; devDependencies: Ranges } {
  const angular = `^${major}.0.0`;
  const parts = ['common', 'compiler', 'core', 'forms', 'platform-browser', 'upgrade'];
  return {
    dependencies: {
      ...Object.fromEntries(parts.map((name) => [`@angular/${name}`, angular])),
      rxjs: '^7.4.0',
      tslib: '^2.3.0',
    },
    devDependencies: {
      '@angular/compiler-cli': angular,
      '@ngtools/webpack': angular,
      '@types/angular': '^1.8.0',
      'terser-webpack-plugin': '^5.3.0',
      typescript: typeScriptFor[major],
      webpack: '^5.54.0',
    },
  };
}

/** What the app has of a package that it asks for: the installed version, or else its range. */
export function versionOf(manifest: Manifest, name: string): string | undefined {
  const range = manifest.packages[name];
  const installed = path.join(path.dirname(manifest.file), 'node_modules', name, 'package.json');
  if (!range || !existsSync(installed)) return range;
  const { version } = createRequire(installed)(installed) as { version?: string };
  return version && (!semver.validRange(range) || semver.satisfies(version, range)) ? version : range;
}

/** The major of the Angular that the app has already. */
export function angularMajorOf(manifest: Manifest | undefined): number | undefined {
  const range = semver.validRange(manifest && versionOf(manifest, '@angular/core'));
  return range ? semver.minVersion(range)?.major || undefined : undefined;
}

const kitFolder = fileURLToPath(new URL('../../../..', import.meta.url));

const kit = createRequire(kitFolder)('./package.json') as { version: string; peerDependencies: Ranges };

/** The oldest version of a peer that the kit works with. */
export const floorOf = (name: string): string => semver.minVersion(kit.peerDependencies[name] ?? '*')?.version ?? '';

/** Where the running copy of the kit came from. `folder` is the base of a `file:` path. */
function kitOrigin(app: Manifest | undefined): { range: string; folder: string } {
  const isInstalled = kitFolder.split(path.sep).includes('node_modules');
  const owner = isInstalled
    ? readManifest(kitFolder.slice(0, kitFolder.indexOf(`${path.sep}node_modules`)))
    : undefined;
  for (const manifest of [app, owner]) {
    const range = manifest?.packages['borderpost'];
    if (range) return { range, folder: path.dirname(manifest.file) };
  }
  return { range: isInstalled ? `^${kit.version}` : 'file:.', folder: kitFolder };
}

/** How a package.json in `folder` asks for the same kit that is running, and whether npm would only link to it. */
export function kitDependency(app: Manifest | undefined, folder: string): { range: string; isFolder: boolean } {
  const origin = kitOrigin(app);
  const local = /^(?:file:|link:|(?=\.{0,2}\/))(.+)/.exec(origin.range)?.[1];
  if (!local) return { range: origin.range, isFolder: false };
  const target = path.resolve(origin.folder, local);
  return {
    range: `file:${slashed(path.relative(folder, target))}`,
    isFolder: !!statSync(target, { throwIfNoEntry: false })?.isDirectory(),
  };
}

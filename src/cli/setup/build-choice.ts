import { existsSync } from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { angularMajorOf, angularPackages, isAngularMajor, versionOf } from '../workspace/packages.js';
import type { AngularMajor } from '../workspace/packages.js';
import { readManifest } from '../workspace/project.js';
import type { Manifest } from '../workspace/project.js';
import { readTypeScriptProject } from '../workspace/tsconfig.js';

const defaultConfigs = ['js', 'mjs', 'cjs', 'ts', 'babel.js'].map((ending) => `webpack.config.${ending}`);

/** The configurations that webpack is run with: its default one, and those that the package's scripts name. */
export function webpackConfigsOf({ file, scripts }: Manifest): string[] {
  const named = scripts
    .flatMap((script) => script.split(/&&|\|\||[;&|]/))
    .filter((command) => /\bwebpack/.test(command.split(/\s-/)[0] ?? ''))
    .flatMap((command) =>
      [...command.matchAll(/\s(?:--config|-c)[\s=]+['"]?([^\s'"]+)/g)].map(([, name]) => name ?? ''),
    );
  const inRoot = (name: string): string => path.resolve(path.dirname(file), name);
  return [...new Set([...defaultConfigs, ...named].map(inRoot))].filter(existsSync);
}

/** Why Angular cannot be compiled in the app's own build, or `undefined` if it can. */
export function obstacleToSharing(manifest: Manifest | undefined, major: AngularMajor): string | undefined {
  if (!manifest?.packages['webpack'] || !webpackConfigsOf(manifest).length)
    return 'the app has no webpack configuration';
  const { dependencies, devDependencies } = angularPackages(major);
  // Of these, any release will do that works with the rest.
  const lenient = { 'terser-webpack-plugin': '>=5', '@types/angular': '*', tslib: '*' };
  for (const [name, needed] of Object.entries({ ...dependencies, ...devDependencies, ...lenient })) {
    const version = versionOf(manifest, name);
    if (version && semver.validRange(version) && !semver.intersects(version, needed)) {
      return `the app has ${name} ${version}, and Angular ${major} needs ${needed}`;
    }
  }
  const tsconfig = path.join(path.dirname(manifest.file), 'tsconfig.json');
  if (manifest.packages['typescript'] && existsSync(tsconfig) && !readTypeScriptProject(tsconfig).keepsImportCalls) {
    return "the 'module' in tsconfig.json is not ES2020 or later, so the app has no import()";
  }
  return undefined;
}

export const defaultMajor: AngularMajor = 21;

export function canShareBundle(root: string): boolean {
  const manifest = readManifest(root);
  const major = angularMajorOf(manifest) ?? defaultMajor;
  return isAngularMajor(major) && !obstacleToSharing(manifest, major);
}

import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { inRoot, root } from '../../scripts/lib/project.js';
import { borderpost, writeApp } from './support.js';

/** The least that `init` leaves in an app with script tags. */
export const angularSide = {
  'package.json': '{ "dependencies": { "angular": "1.8.3", "@uirouter/angularjs": "1.1.2" } }\n',
  'angular-side/package.json': '{ "type": "module" }\n',
  'angular-side/index.ts':
    "import { angularSide } from 'borderpost/angular';\n\nexport default angularSide({ providers: [] });\n",
};

/** Gives the folder this checkout's packages, and the kit itself, with no install. */
export function linkPackages(folder) {
  const modules = path.join(folder, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(inRoot('node_modules')).filter((one) => !one.startsWith('.'))) {
    symlinkSync(inRoot('node_modules', name), path.join(modules, name), 'junction');
  }
  symlinkSync(root, path.join(modules, 'borderpost'), 'junction');
}

/** An app whose module `site` is followed by `code`. */
export const writeSite = (code, files) =>
  writeApp({ ...angularSide, 'app/app.js': `angular.module('site', ['ui.router'])${code}`, ...files });

/** Runs `migrate --json` in the folder, and adds the exit code to what it printed. */
export async function migrate(folder, ...args) {
  const { code, stdout, stderr } = await borderpost(['migrate', '--json', ...args], { cwd: folder });
  assert.ok(code < 2, stderr);
  return { code, ...JSON.parse(stdout) };
}

export const read = (folder, file) => readFileSync(path.join(folder, file), 'utf8');

/** The bytes of every file in the folder, by path. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .map((file) => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file).toString('latin1')]),
  );

// The one file of options that all generated specs share.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import type { FileChange } from '../../workspace/changes.js';
import { usesImports } from '../../setup/module-edits.js';
import { isInside, requestFor, slashed } from '../../workspace/paths.js';
import { projectRootOf } from '../../workspace/project.js';
import { findRootModule } from '../../setup/root-module.js';
import { shown } from '../../workspace/paths.js';
import type { App, Module } from '../../model/app.js';
import { scriptOf } from '../../syntax/script.js';
import { readTextFile } from '../../workspace/text-file.js';
import { UserError } from '../../user-error.js';
import { quoted } from '../../syntax/names.js';
import { perApp } from '../../model/per-app.js';
import { formatCode } from './format.js';

export const mainModuleOf = perApp((app): Module | undefined => {
  try {
    return findRootModule(app, [], undefined);
  } catch (error) {
    if (error instanceof UserError)
      return app.modules.find(({ requires }) => requires.includes('borderpost')) ?? app.modules[0];
    throw error;
  }
});

export const isImported = (main: Module): boolean => usesImports(scriptOf(main.call));

/** It is named like a spec, so that whatever loads the specs loads it, and builds and the scan leave it out. */
export const fixtureFileOf = ({ entry }: AngularSide): string =>
  path.join(path.dirname(entry), 'screens.fixture.spec.js');

const fromProject = (app: App, file: string): string => slashed(path.relative(projectRootOf(app.root), file));

/** Checks the file, and gives its path from the project's folder, where Karma starts. */
export function recordingPathOf(app: App, given: string): string {
  const file = path.resolve(given);
  const refuse = (cause: string, remedy: string): UserError =>
    new UserError(`use the recording ${given}`, cause, remedy);
  const record = "Make one with 'borderpost verify --record'";
  if (!existsSync(file)) throw refuse('there is no such file', record);
  if (!isInside(projectRootOf(app.root), file))
    throw refuse('it is outside the project', 'Move it in, for Karma to serve');
  let har: { log?: { entries?: unknown } } | null;
  try {
    har = JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as typeof har;
  } catch {
    throw refuse('it cannot be read as JSON', record);
  }
  if (!Array.isArray(har?.log?.entries)) throw refuse('it is no HAR file', record);
  return fromProject(app, file);
}

const urlOf = (recording: string): string =>
  `/base/${recording.split('/').map(encodeURIComponent).join('/').replaceAll("'", '%27')}`;

function fixtureSource(app: App, main: Module, file: string, recordingUrl: string | undefined): Promise<string> {
  const start = isImported(main)
    ? `import ${quoted(requestFor(path.dirname(file), path.join(app.root, main.file)))};\n\nexport const fixture`
    : 'window.borderpostFixture';
  const source = `// The harness options that the specs of all screens share. A pending spec says what it needs here.
    ${start} = {
      modules: [${quoted(main.name)}],
      // With no user, each spec is a guest, or else holds the permissions that its state's rules ask for.
      user: undefined,
      // An app with its own guard needs a user, and: signIn: (user, app) => (app.get('auth').user = user),
      // Values by state and resolve, as in { orders: { list: [] } }.
      resolves: {},
      // Answers by request, as in { 'GET /api/orders/:id': { id: 1 } }. They win over the recording.
      http: {},
      // The URL of a HAR file, which 'borderpost verify --record' makes.
      recording: ${recordingUrl ? quoted(recordingUrl) : 'undefined'},
    };`;
  return formatCode(source, file);
}

export interface FixturePlan {
  changes: FileChange[];
  warnings: string[];
}

/** Writes the fixture if there is none. A recording changes it only while it is as it was written. */
export async function planFixture(app: App, side: AngularSide, recording: string | undefined): Promise<FixturePlan> {
  const [main, file, url] = [mainModuleOf(app), fixtureFileOf(side), recording && urlOf(recording)];
  const nothing = { changes: [], warnings: [] };
  if (!main) return nothing;
  if (!existsSync(file)) return { ...nothing, changes: [{ file, text: await fixtureSource(app, main, file, url) }] };
  if (!url) return nothing;
  const before = readTextFile(file);
  const current = /^\s*recording:\s*(['"])(.*)\1/m.exec(before.text)?.[2];
  if (current === url) return nothing;
  const asWritten = await fixtureSource(app, main, file, current);
  if (before.text.replaceAll('\r\n', '\n') !== asWritten.replaceAll('\r\n', '\n')) {
    return {
      ...nothing,
      warnings: [`${shown(file)} has been edited, so it is left alone. Set in it: recording: ${quoted(url)}`],
    };
  }
  const text = await fixtureSource(app, main, file, url);
  return {
    ...nothing,
    changes: [{ file, before, text: before.text.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text }],
  };
}

/** How to make Karma find the specs, their fixture and the recording. */
export function karmaAdvice(app: App, side: AngularSide, specs: string[], recording: string | undefined): string[] {
  const main = mainModuleOf(app);
  if (!main) return [];
  const home = path.dirname(side.entry);
  const folders = specs.map((spec) => [home, app.root].find((one) => isInside(one, spec)) ?? path.dirname(spec));
  const patterns = [...new Set(folders)].map((folder) => fromProject(app, path.join(folder, '**/*.screen.spec.js')));
  // An Angular side that is a package of its own has the kit among its own packages.
  const owner = existsSync(path.join(home, 'package.json')) ? home : projectRootOf(app.root);
  const kit = path.join(owner, 'node_modules/borderpost/dist/borderpost-testing.min.js');
  const scripts = [kit, fixtureFileOf(side)].map((file) => fromProject(app, file));
  const entries = [
    ...[...(isImported(main) || !specs.length ? [] : scripts), ...patterns].map((entry) => quoted(entry)),
    ...(recording ? [`{ pattern: ${quoted(recording)}, included: false }`] : []),
  ];
  const setUp = isImported(main)
    ? "Give the specs the 'webpack' preprocessor, with withAngular(config) as Karma's 'webpack'."
    : "They go after the app's scripts. Name in 'serve' the folders with its templates and the built Angular side.";
  return [
    "For Karma to run the specs, list these in 'files' of the project's karma.conf.js:",
    ...entries.map((entry) => `  ${entry},`),
    ...(specs.length ? [`${setUp} Borderpost's docs/testing.md has a whole set-up.`] : []),
  ];
}

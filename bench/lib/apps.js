// The apps that need a build. Each is made in .cache/, and made again when what goes into it has changed.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fingerprint } from '../../scripts/lib/fingerprint.js';
import { binOf, inRoot, listFiles, npmCommand, root, ScriptError } from '../../scripts/lib/project.js';
import { runIn } from '../../test/support/package.js';

export const appsFolder = inRoot('.cache/bench');

const webpack = (folder, ...args) => runIn(folder, process.execPath, [binOf('webpack-cli'), ...args]);
const borderpost = (folder, ...args) => runIn(folder, process.execPath, [inRoot('dist/esm/cli/bin.js'), ...args]);

const twoScreens = (name, reads, packages) => ({
  fixture: 'two-screens',
  reads,
  packages,
  make: (folder) => webpack(folder, '--env', `app=${name}`),
});

const recipes = {
  plain: twoScreens('plain', []),
  kit: twoScreens('kit', ['dist/esm']),
  hybrid: twoScreens(
    'hybrid',
    [],
    ['@uirouter/angular-hybrid@20.0.0', '@uirouter/angular@17.0.0', '@uirouter/rx@1.0.0'],
  ),
  migrated: {
    fixture: 'table',
    reads: ['dist/esm'],
    async make(folder) {
      await borderpost(folder, 'init');
      const { screens } = JSON.parse(await borderpost(folder, 'migrate', 'table', '--json'));
      if (screens[0].result !== 'converted') throw new ScriptError(`Not converted: ${JSON.stringify(screens)}`);
      await webpack(path.join(folder, 'angular-side'));
    },
  },
};

async function build(name) {
  const { fixture, reads, packages, make } = recipes[name];
  const folder = path.join(appsFolder, name);
  const source = `bench/fixtures/${fixture}`;
  const stampFile = path.join(folder, 'stamp');
  const stamp = fingerprint(['package-lock.json', 'bench/lib/apps.js', source, ...reads].flatMap(listFiles));
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error(`Building the ${name} app`);
  rmSync(folder, { recursive: true, force: true });
  cpSync(inRoot(source), folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  // Without their peers, so that every app finds the same Angular and AngularJS, in the project's own node_modules.
  if (packages) await runIn(folder, ...npmCommand(['install', '--legacy-peer-deps', '--no-audit', ...packages]));
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, path.join(folder, 'node_modules/borderpost'), 'junction');
  await make(folder);
  writeFileSync(stampFile, stamp);
}

/** After this, each is served under /apps/NAME. */
export const buildApps = (names) => Promise.all(names.map(build));

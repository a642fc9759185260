import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildKit } from '../../scripts/lib/build.js';
import { fingerprint } from '../../scripts/lib/fingerprint.js';
import { inRoot, listFiles, npmCommand, readJson, root } from '../../scripts/lib/project.js';
import { temporaryFolder } from './temporary-folder.js';

// Left in, these would tie a command to this checkout, as when the tests run from an npm script or a git hook.
const checkoutSettings = /^(npm_(config_(local_)?prefix$|package_|lifecycle_)|GIT_(DIR|WORK_TREE|INDEX_FILE)$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !checkoutSettings.test(name)));

/** Runs a command in a folder and resolves to its stdout. A failure carries all that it printed. */
export async function runIn(cwd, command, args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

async function npmPack(checkout, destination) {
  const printed = await runIn(checkout, ...npmCommand(['pack', '--silent', '--pack-destination', destination]));
  return path.join(destination, printed.trim().split('\n').at(-1));
}

async function pack() {
  await buildKit();
  const contents = [
    'package.json',
    'README.md',
    'LICENSE',
    'scripts/lib/entry-stubs.js',
    ...readJson('package.json').files,
  ].flatMap(listFiles);
  const folder = inRoot('.cache/pack');
  const tarball = path.join(folder, `borderpost-${fingerprint(contents)}.tgz`);
  if (existsSync(tarball)) return tarball;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  renameSync(await npmPack(root, folder), tarball);
  return tarball;
}

let packed;

/** The path of the tarball from `npm pack`. It is kept, and packed again only when what goes into it has changed. */
export const packKit = () => (packed ??= pack());

/** The `git+file:` URL of a new repository that holds the working tree's files, uncommitted changes included. */
export async function kitRepositoryUrl() {
  const repository = temporaryFolder();
  const git = (...args) => runIn(repository, 'git', args);
  await git('init', '--quiet');
  await git('--work-tree', root, 'add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--no-verify', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

/** The path of the tarball from `npm pack` in a clone where nothing is installed or built yet. */
export async function packFreshClone() {
  const clone = temporaryFolder();
  await runIn(clone, 'git', ['clone', '--quiet', (await kitRepositoryUrl()).replace('git+', ''), '.']);
  return npmPack(clone, clone);
}

/**
 * Makes an app outside the checkout and installs the kit in it with plain `npm install`. Resolves to the app's folder.
 * - `fixture`: a folder whose files the app starts with.
 * - `from`: what npm is to install; the packed kit by default.
 * - `packages`: names from our lockfile, installed beside the kit at the locked versions, as AngularJS and ui-router are.
 */
export async function installKit({ fixture, from, packages = [] } = {}) {
  const app = temporaryFolder();
  writeFileSync(path.join(app, 'package.json'), '{ "name": "app", "private": true }\n');
  if (fixture) cpSync(fixture, app, { recursive: true });
  const locked = readJson('package-lock.json').packages;
  const wanted = [
    from ?? (await packKit()),
    ...[...new Set(['angular', '@uirouter/angularjs', ...packages])].map(
      (name) => `${name}@${locked[`node_modules/${name}`].version}`,
    ),
  ];
  await runIn(app, ...npmCommand(['install', '--prefer-offline', '--no-audit', '--no-fund', ...wanted]));
  return app;
}

import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fingerprint } from './fingerprint.js';
import { binOf, inRoot, listFiles, readJson, runNode, ScriptError } from './project.js';

const testOnly = /\.(spec|fixture|test)\.[jt]s$|\/fixtures\//;
const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/lib/build.js'];
const compilerSettings = ['tsconfig.build.json', 'tsconfig.cli.json'];

const filesOf = (paths, except) => paths.flatMap(listFiles).filter((file) => !except?.test(file));
// The build writes to stderr alone, because `npm pack` runs it and owns stdout.
const runTool = (...args) => runNode(args, { stdio: ['ignore', 2, 2] });
const webpack = (config) => runTool(binOf('webpack-cli'), '--config', config, '--stats', 'errors-warnings');

const nodeFolders = readJson('tsconfig.cli.json').include.map((folder) => folder.replace('src/', ''));
const nodeSide = new RegExp(`^(src|dist/esm)/(${nodeFolders.join('|')})/`);

const modules = {
  name: 'modules',
  inputs: () => filesOf(['src', 'tsconfig.build.json'], nodeSide),
  outputs: () => filesOf(['dist/esm'], nodeSide),
  make: () => runTool(binOf('@angular/compiler-cli', 'ngc'), '-p', 'tsconfig.build.json'),
};

const command = {
  name: 'command',
  inputs: () => filesOf([...[...nodeFolders, 'audit'].map((folder) => `src/${folder}`), ...compilerSettings]),
  outputs: () => filesOf(nodeFolders.map((folder) => `dist/esm/${folder}`)),
  async make() {
    const built = await runTool(binOf('typescript', 'tsc'), '-p', 'tsconfig.cli.json');
    // npm sets this only as it links the command, so `npx borderpost` in the checkout would fail after a rebuild.
    if (built) chmodSync(inRoot(readJson('package.json').bin.borderpost), 0o755);
    return built;
  },
};

const bundles = {
  name: 'bundles',
  inputs: () =>
    filesOf(['src', 'webpack.config.js', 'scripts/minify', 'scripts/lib/commonjs-types.js'], nodeSide).filter(
      (file) => !file.startsWith('src/angular/'),
    ),
  outputs: () => filesOf(['dist'], /^dist\/esm\//),
  async make() {
    mkdirSync(inRoot('dist/cjs'), { recursive: true });
    writeFileSync(inRoot('dist/cjs/package.json'), '{ "type": "commonjs" }\n');
    // Imported late: on a fresh clone, TypeScript has only just been installed.
    (await import('./commonjs-types.js')).writeCommonJsTypes();
    return webpack('webpack.config.js');
  },
};

const shop = {
  name: 'shop',
  inputs: () => filesOf(['legacy', 'dist'], /^legacy\/dist\//),
  outputs: () => filesOf(['legacy/dist']),
  make: () => webpack('legacy/webpack.config.js'),
};

/** Makes a step's outputs, unless its inputs and outputs are both as its last success left them. */
async function refresh({ name, inputs, outputs, make }) {
  const stampFile = inRoot('.cache/build', name);
  const inputPrint = fingerprint([...settings, ...inputs().filter((file) => !testOnly.test(file))]);
  const stamp = () => `${inputPrint} ${fingerprint(outputs())}`;
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp()) return true;

  console.error(`Building the ${name}`);
  for (const file of [stampFile, ...outputs()]) rmSync(inRoot(file), { force: true });
  if (!(await make())) return false;
  mkdirSync(inRoot('.cache/build'), { recursive: true });
  writeFileSync(stampFile, stamp());
  return true;
}

export async function buildKit() {
  // One after the other, as both write the audit's files.
  const compile = async () => (await refresh(command)) && refresh(modules);
  const results = await Promise.all([compile(), refresh(bundles)]);
  if (results.includes(false)) throw new ScriptError('The kit did not build: see the errors above.');
}

export async function buildShop() {
  if (!(await refresh(shop))) throw new ScriptError('The shop did not build: see the errors above.');
}

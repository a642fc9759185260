// Bundlers that ignore `exports` (webpack 4, Browserify) look for a folder with the entry's name. Only the package has them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot, readJson } from './project.js';

const stubbedEntries = () =>
  Object.entries(readJson('package.json').exports)
    .filter(([subpath, target]) => subpath !== '.' && target.require)
    .map(([subpath, target]) => ({ folder: subpath.slice('./'.length), file: target.require.default }));

export function writeEntryStubs() {
  for (const { folder, file } of stubbedEntries()) {
    const description = `Lets bundlers that ignore \`exports\` find borderpost/${folder}.`;
    const stub = { description, main: path.posix.relative(folder, file) };
    mkdirSync(inRoot(folder), { recursive: true });
    writeFileSync(inRoot(folder, 'package.json'), `${JSON.stringify(stub, null, 2)}\n`);
  }
}

export function removeEntryStubs() {
  for (const { folder } of stubbedEntries()) rmSync(inRoot(folder.split('/')[0]), { recursive: true, force: true });
}

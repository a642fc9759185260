import { existsSync } from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { inRoot, npmCommand, root } from '../../scripts/lib/project.js';
import { runIn } from './package.js';

const programIn = (folder) =>
  ['bin/node', 'bin/node.exe', 'node.exe'].map((file) => path.join(folder, file)).find(existsSync);

async function fromCondaForge(version) {
  const folder = inRoot('.cache/node', `conda-${version}`);
  const wanted = `nodejs>=${version},<${semver.major(version) + 1}`;
  const create = ['create', '--quiet', '--yes', '--prefix', folder, '--override-channels', '-c', 'conda-forge', wanted];
  if (!programIn(folder)) await runIn(root, 'micromamba', create);
  return programIn(folder);
}

/** The package `node` is a third party's copy, so it comes last. */
async function fromNpm(version) {
  const folder = inRoot('.cache/node', `npm-${version}`);
  await runIn(root, ...npmCommand(['install', '--prefix', folder, '--no-audit', '--no-fund', `node@^${version}`]));
  return programIn(path.join(folder, 'node_modules/node'));
}

/** The path of a Node that is `version` or later: this one, or else conda-forge's where micromamba can install it. */
export async function nodeFrom(version) {
  if (semver.gte(process.version, version)) return process.execPath;
  return fromCondaForge(version).catch((error) => {
    console.error(`Taking Node ${version} from npm, as micromamba gave none: ${error.message.split('\n')[0]}`);
    return fromNpm(version);
  });
}

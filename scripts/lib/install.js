import { existsSync } from 'node:fs';
import { inRoot, npmCommand, readJson, run, ScriptError } from './project.js';

function isInstalled([folder, { version, optional }]) {
  if (!folder || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(inRoot(manifest)) && readJson(manifest).version?.replace(/^v/, '') === version;
}

/** Installs the lockfile's packages, unless they are all there. */
export async function installMissing() {
  if (Object.entries(readJson('package-lock.json').packages).every(isInstalled)) return;
  console.log('Installing dependencies');
  const command = existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
  // No dependency needs its install script, and our own `prepare` is the build that follows anyway.
  if (!(await run(...npmCommand([...command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])))) {
    throw new ScriptError('Could not install the dependencies. Fix what npm reports above, then try again.');
  }
}

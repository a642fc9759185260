import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

export const inRoot = (...parts) => path.resolve(root, ...parts);

export const readJson = (file) => JSON.parse(readFileSync(inRoot(file), 'utf8'));

/** A failure that is already explained, and needs no stack trace. */
export class ScriptError extends Error {}

export async function runScript(main) {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof ScriptError ? error.message : error);
    process.exitCode = 1;
  }
}

/** The files at or under a path, relative to the root and with forward slashes. Skips packages and caches. */
export function listFiles(start) {
  if (!existsSync(inRoot(start))) return [];
  let entries;
  try {
    entries = readdirSync(inRoot(start));
  } catch (error) {
    if (error.code === 'ENOTDIR') return [start];
    throw error;
  }
  return entries
    .filter((name) => name !== 'node_modules' && name !== '.cache')
    .sort()
    .flatMap((name) => listFiles(`${start}/${name}`));
}

/** Runs a command in the root with our own output streams. Resolves to whether it succeeded. */
export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    spawn(command, args, { cwd: root, stdio: 'inherit', ...options })
      .on('error', (error) => {
        console.error(`Could not run ${command}: ${error.message}`);
        resolve(false);
      })
      .on('close', (code) => resolve(code === 0));
  });
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** The script behind a package's command. The shims in node_modules/.bin need a shell on Windows; this does not. */
export function binOf(packageName, command = packageName) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  return inRoot('node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}

/** npm as `[command, args]`, in a form that starts without a shell on every system. */
export function npmCommand(args) {
  const besideNode = path.join(path.dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  const script = [process.env.npm_execpath, besideNode].find(
    (file) => file?.endsWith('npm-cli.js') && existsSync(file),
  );
  return script ? [process.execPath, [script, ...args]] : ['npm', args];
}

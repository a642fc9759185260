// JavaScript with checked types, so that this project's own tests can run it before anything is built.
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];

/** @type {(env: NodeJS.ProcessEnv, platform: string) => string[]} */
function usualPlaces(env, platform) {
  if (platform === 'darwin') {
    return ['/Applications', path.join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `${folder}/${app}.app/Contents/MacOS/${app}`),
    );
  }
  if (platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome',
      'Chromium/Application/chrome',
      'Microsoft/Edge/Application/msedge',
    ];
    const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].flatMap((folder) => folder || []);
    return programs.flatMap((program) => folders.map((folder) => path.join(folder, `${program}.exe`)));
  }
  return ['/usr/bin/chromium', '/usr/bin/chromium-browser', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

/** @type {(names: string[], env: NodeJS.ProcessEnv, platform: string) => string[]} */
function onPath(names, env, platform) {
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const ending = platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name + ending)));
}

/** @param {string} file */
function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Chromium's headless shell, if it is on PATH and CHROME_BIN names no browser. It has no windows to keep up, so it costs less. */
export function findHeadlessShell(env = process.env, platform = process.platform) {
  if (env.CHROME_BIN) return undefined;
  return onPath(['chromium-headless-shell', 'chrome-headless-shell'], env, platform).find(isProgram);
}

/** The path of a Chromium-based browser, from CHROME_BIN, PATH or the usual places; `undefined` if there is none. */
export function findChromium(env = process.env, platform = process.platform) {
  if (!env.CHROME_BIN) return [...onPath(commands, env, platform), ...usualPlaces(env, platform)].find(isProgram);
  const chosen = [path.resolve(env.CHROME_BIN), ...onPath([env.CHROME_BIN], env, platform)].find(isProgram);
  if (chosen) return chosen;
  throw new Error(
    `CHROME_BIN is "${env.CHROME_BIN}", which is not a program. Point it at Chromium or Chrome, or unset it.`,
  );
}

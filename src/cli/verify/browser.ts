import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import semver from 'semver';
import { quietFlags } from '../../karma/chromium-flags.js';
import { findChromium, findHeadlessShell } from '../../karma/find-chromium.js';
import { packageRootOf } from '../config/load-config.js';
import { floorOf } from '../workspace/packages.js';
import { packageManagerOf } from '../workspace/project.js';
import { UserError } from '../user-error.js';

const driver = 'playwright-core';
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const steadyPaintFlags = [
  // GIFs stand still. The rest is Playwright's own value for this flag, which a second one replaces.
  '--blink-settings=imageAnimationPolicy=2,primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // Where only a part of a tile is painted again, a slanted edge depends on what was shown before.
  '--disable-partial-raster',
];

/** A signal stopped the run, and the browser is closed. */
export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super('Stopped. No file was written.');
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Playwright's Chromium driver: the app's copy, or else the kit's. */
export function loadDriver(dir: string, kit: string = import.meta.url): BrowserType {
  const floor = floorOf(driver);
  let reason = `it needs ${driver}, which is not installed`;
  for (const require of [createRequire(path.resolve(dir, 'package.json')), createRequire(kit)]) {
    let version: string;
    try {
      ({ version } = require(`${driver}/package.json`) as { version: string });
    } catch {
      continue;
    }
    if (semver.gte(version, floor)) return (require(driver) as { chromium: BrowserType }).chromium;
    reason = `it needs ${driver} ${floor} or later, and ${version} is installed`;
  }
  const manager = packageManagerOf(packageRootOf(dir));
  const command = `${manager === 'npm' ? 'npm install --save-dev' : `${manager} add -D`} ${driver}`;
  throw new UserError('verify', reason, `Run \`${command}\``);
}

function browserPath(chromium: BrowserType): string {
  const remedy = `Install Chromium or Chrome, set CHROME_BIN to one, or run \`npx ${driver} install chromium\``;
  let found: string | undefined;
  try {
    found = findHeadlessShell() ?? findChromium() ?? [chromium.executablePath()].find((file) => existsSync(file));
  } catch {
    throw new UserError('start a browser', `CHROME_BIN is "${process.env.CHROME_BIN}", which is not a program`, remedy);
  }
  if (!found) throw new UserError('start a browser', 'none was found', remedy);
  return found;
}

async function launch(chromium: BrowserType, urls: readonly string[]): Promise<Browser> {
  const executablePath = browserPath(chromium);
  const hosts = new Set(urls.map((url) => new URL(url).hostname.replace(/^\[|\]$/g, '')));
  // Playwright's own handlers would close the browser under a walk that goes on, and reports every state as failed.
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  try {
    return await chromium.launch({
      executablePath,
      args: [...quietFlags([...hosts]), ...steadyPaintFlags],
      ...signals,
    });
  } catch (error) {
    const remedy = 'See that it starts by itself, or set CHROME_BIN to another browser';
    throw new UserError(`start ${executablePath}`, (error as Error).message.split('\n')[0]!, remedy);
  }
}

/** Runs the task in a browser that can look up only the hosts of `urls`, and closes it however the task ends. */
export async function withBrowser<T>(
  chromium: BrowserType,
  urls: readonly string[],
  task: (browser: Browser) => Promise<T>,
): Promise<T> {
  let stop!: (signal: NodeJS.Signals) => void;
  const stopped = new Promise<never>((_, reject) => (stop = (signal) => reject(new Interrupted(signal))));
  for (const signal of stopSignals) process.once(signal, stop);
  const launched = launch(chromium, urls);
  try {
    return await Promise.race([launched.then(task), stopped]);
  } finally {
    await launched.then((browser) => browser.close()).catch(() => {});
    for (const signal of stopSignals) process.off(signal, stop);
  }
}

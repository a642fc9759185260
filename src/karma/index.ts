import path from 'node:path';
import { quietFlags } from './chromium-flags.js';
import { findChromium } from './find-chromium.js';
import { jasmineFramework } from './jasmine-framework.js';
import { serveFolders } from './serve-folders.js';
import { cannotSetUp, toolsOf } from './tools.js';
import { webpackOutput } from './webpack-output.js';

/** Karma's own settings, which win over the preset's, and two more. */
export interface KarmaSettings {
  files: readonly (string | { pattern: string; [key: string]: unknown })[];
  /** Folders to serve at `/`, as the app's server does: for templates, lazy files and data. */
  serve?: string | readonly string[];
  /** Hosts that the browser may reach, beside this machine and those named in `files`. */
  hosts?: readonly string[];
  [karmaSetting: string]: unknown;
}

/** The part of Karma's `config` that the preset uses. */
export interface KarmaConfig {
  configFile?: string;
  set(settings: object): void;
}

const BROWSER = 'Borderpost';

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function expectSettings(settings: KarmaSettings): void {
  const { files, serve = [], hosts = [] } = settings ?? {};
  if (!Array.isArray(files)) throw cannotSetUp("'files' is not a list", "List the app's scripts, then its specs");
  if (!isTexts([serve].flat())) throw cannotSetUp("'serve' is not a folder", 'Give a path, or a list of paths');
  if (!isTexts(hosts) || hosts.some((host) => /[\s,/]/.test(host))) {
    throw cannotSetUp("'hosts' is not a list of host names", "Give one such as ['cdn.example.com']");
  }
}

const hostsIn = (files: KarmaSettings['files']): string[] =>
  files.flatMap((file) => /^https?:\/\/([^/:]+)/.exec(typeof file === 'string' ? file : file.pattern)?.[1] ?? []);

function pointAtBrowser(): void {
  const browser = findChromium();
  if (!browser) throw cannotSetUp('there is no Chrome, Chromium or Edge', 'Install one, or set CHROME_BIN to its path');
  process.env['CHROME_BIN'] = browser;
}

/** Gives what `karma.conf.js` exports: one run of the project's Jasmine, in a headless browser that it finds. */
export function karmaPreset(settings: KarmaSettings): (config: KarmaConfig) => void {
  expectSettings(settings);
  const { serve = [], hosts = [], ...own } = settings;
  const listed = (key: string, otherwise: unknown[] = []): unknown[] => (own[key] as unknown[]) ?? otherwise;

  return (config) => {
    const home = path.resolve(path.dirname(config.configFile ?? '.'));
    const basePath = path.resolve(home, (own['basePath'] as string | undefined) ?? '');
    const tools = toolsOf(home);
    const browsers = listed('browsers', [BROWSER]);
    if (browsers.includes(BROWSER)) pointAtBrowser();

    const output = listed('frameworks').includes('webpack') ? webpackOutput() : undefined;
    const folders = [output?.path ?? [], serve].flat().map((folder) => path.resolve(basePath, folder));
    const plugins = [
      ...(browsers.includes(BROWSER) ? [tools.load('karma-chrome-launcher')] : []),
      {
        'framework:jasmine': ['factory', jasmineFramework(tools)],
        'middleware:borderpost': ['factory', serveFolders(folders)],
      },
    ];
    // Karma merges each call into the last, key by key.
    config.set({ client: { jasmine: { timeoutInterval: 60_000 } } });
    config.set({
      singleRun: true,
      reporters: ['dots'],
      hostname: '127.0.0.1',
      listenAddress: '127.0.0.1',
      // The access matrix is one spec that may run for minutes, in which Karma hears nothing.
      browserNoActivityTimeout: 600_000,
      ...own,
      browsers,
      frameworks: [...new Set(['jasmine', ...listed('frameworks')])],
      // Of two plugins with one name, the later counts.
      plugins: [...listed('plugins', ['karma-*']), ...plugins],
      middleware: [...listed('middleware'), 'borderpost'],
      customLaunchers: {
        [BROWSER]: { base: 'ChromeHeadless', flags: quietFlags([...hosts, ...hostsIn(own.files)]) },
        ...(own['customLaunchers'] as object | undefined),
      },
    });
    if (output) config.set({ webpack: { output } });
  };
}

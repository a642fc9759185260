// Flags: --only=PATH,PATH picks spec files; --zone runs the Angular specs with zone.js loaded.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { bundleSpecs } from './scripts/karma/bundle-specs.js';
import { echoPlugin } from './scripts/karma/echo.js';
import { plugins, shortenStack } from './scripts/karma/plugins.js';
import { findSpecs, findZoneSpecs } from './scripts/lib/test-files.js';
import { chromiumFlags, ensureChromium } from './test/support/browser.js';

export default async function configureKarma(config) {
  process.env.CHROME_BIN = ensureChromium();
  const folder = mkdtempSync(path.join(tmpdir(), 'borderpost-specs-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

  const filters = String(config.only ?? '')
    .split(',')
    .filter(Boolean);
  const errors = await bundleSpecs(config.zone ? findZoneSpecs(filters) : findSpecs(filters), folder);
  if (errors) {
    console.error(errors);
    process.exit(1);
  }

  config.set({
    plugins: ['karma-jasmine', 'karma-chrome-launcher', plugins, echoPlugin],
    beforeMiddleware: ['echo'],
    frameworks: ['jasmine'],
    files: [
      ...(config.zone ? ['node_modules/zone.js/bundles/zone.umd.js'] : []),
      path.join(folder, 'libraries.js'),
      path.join(folder, 'specs.js'),
      { pattern: 'src/**/fixtures/**', included: false },
      { pattern: 'legacy/{app,assets}/**', included: false },
    ],
    // The shop asks for its templates, lazy files and pictures from the root.
    proxies: { '/app/': '/base/legacy/app/', '/assets/': '/base/legacy/assets/' },
    preprocessors: { [path.join(folder, 'specs.js')]: ['source-map'] },
    reporters: ['dots', 'counts'],
    formatError: shortenStack,
    logLevel: config.LOG_ERROR,
    colors: Boolean(process.stdout.isTTY),
    client: { jasmine: { seed: process.env.JASMINE_SEED, timeoutInterval: 30_000 } },
    browsers: ['Quiet'],
    customLaunchers: { Quiet: { base: 'ChromeHeadless', flags: chromiumFlags } },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    singleRun: true,
    autoWatch: false,
    // Generous, for a loaded machine.
    captureTimeout: 180_000,
    browserNoActivityTimeout: 180_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
  });
}

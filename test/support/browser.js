import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { quietFlags } from '../../src/karma/chromium-flags.js';
import { findChromium } from '../../src/karma/find-chromium.js';
import { installChromium, installCommand, isRoot } from './install-chromium.js';

// Loaded on demand: it is slow to load, and Karma needs only the browser's path.
const playwright = () => createRequire(import.meta.url)('playwright-core').chromium;

export const chromiumFlags = quietFlags();

const findInstalled = () => findChromium() ?? [playwright().executablePath()].find((file) => existsSync(file));

/** The path of a browser, which is installed first if there is none. */
export function ensureChromium() {
  const found = findInstalled();
  if (found) return found;
  console.error('Found no Chromium or Chrome. Installing Chromium.');
  installChromium();
  const installed = findInstalled();
  if (installed) return installed;
  throw new Error(`Could not install Chromium. Set CHROME_BIN to a browser, or run:\n\n  ${installCommand()}\n`);
}

export function launchBrowser(options = {}) {
  return playwright().launch({
    executablePath: ensureChromium(),
    args: chromiumFlags,
    chromiumSandbox: !isRoot,
    ...options,
  });
}

export const isRemote = ({ protocol, hostname }) =>
  /^(http|ws)s?:$/.test(protocol) && !['localhost', '127.0.0.1', '[::1]'].includes(hostname);

/**
 * Opens a page in a new context, made with Playwright's `contextOptions`. The lists fill as the context's pages run:
 * `problems` with console errors and warnings, uncaught errors and blocked requests, and `requests` with every URL asked
 * for. Only loopback can be reached.
 */
export async function openPage(browser, contextOptions = {}) {
  const context = await browser.newContext(contextOptions);
  const problems = [];
  const requests = [];
  context.setDefaultTimeout(60_000);
  context.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(`console.${message.type()}: ${message.text()}`);
  });
  context.on('weberror', (event) => problems.push(`uncaught: ${event.error().stack || event.error().message}`));
  context.on('request', (request) => requests.push(request.url()));
  await context.route(isRemote, (route) => {
    problems.push(`blocked: ${route.request().url()}`);
    return route.abort('blockedbyclient');
  });
  await context.routeWebSocket(isRemote, (socket) => {
    problems.push(`blocked: ${socket.url()}`);
    return socket.close();
  });
  return { page: await context.newPage(), context, problems, requests, close: () => context.close() };
}

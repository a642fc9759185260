import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before } from 'node:test';
import { chromium } from 'playwright-core';
import { createNetwork } from '../../dist/esm/cli/verify/network/network.js';
import { quietFlags } from '../../src/karma/chromium-flags.js';
import { findChromium } from '../../src/karma/find-chromium.js';

let browser;

export function useBrowser() {
  before(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: quietFlags() });
  });
  after(() => browser.close());
}

/** A loopback server that lists what reaches it. A route gives `{ status, headers, body }`, or nothing to stay open. */
export async function serve(t, routes = {}) {
  const hits = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    hits.push(`${request.method} ${pathname}`);
    const route = routes[pathname] ?? (() => ({ body: pathname.endsWith('/') ? '<!doctype html><body>App' : {} }));
    const answer = await route({ url: request.url, headers: request.headers, body: await text(request) });
    if (!answer) return;
    if (answer.drop) return request.socket.destroy();
    const isText = typeof answer.body === 'string';
    response.writeHead(answer.status ?? 200, {
      'content-type': isText ? 'text/html' : 'application/json',
      ...answer.headers,
    });
    response.end(isText ? answer.body : JSON.stringify(answer.body));
  });
  server.on('upgrade', (request, socket) => {
    hits.push(`UPGRADE ${request.url}`);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: `${origin}/`, hits, count: (hit) => hits.filter((other) => other === hit).length };
}

export const redirect = (status, location) => () => ({ status, headers: { location } });

export function networkFor(beforeUrl, { after: afterUrl = beforeUrl, excluded = [], ...options } = {}) {
  const urls = { before: beforeUrl, after: afterUrl };
  const network = createNetwork({
    urls,
    origins: [],
    allowWrites: [],
    typedSecrets: [],
    exclude: { urls: excluded },
    ...options,
  });
  async function open(t, side = 'before', user = 'ann', storageState = undefined) {
    const context = await browser.newContext({ serviceWorkers: 'block', storageState });
    t.after(() => context.close());
    const traffic = await network.attach(context, side, user);
    const page = await context.newPage();
    await page.goto(urls[side]);
    /** Fetches from the page, and gives the status and the body. With `json`, it is a POST. */
    const ask = (url, { json, ...init } = {}) =>
      page.evaluate(
        ([address, settings]) =>
          fetch(address, settings).then(
            async (response) => `${response.status} ${await response.text()}`,
            () => 'failed',
          ),
        [url, json ? { method: 'POST', body: JSON.stringify(json), ...init } : init],
      );
    return { context, traffic, page, ask };
  }
  return { network, open, withheld: () => network.withheld().map(({ request, cause }) => `${cause}: ${request}`) };
}

export async function until(condition) {
  const deadline = Date.now() + 20_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

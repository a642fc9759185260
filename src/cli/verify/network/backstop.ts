// Playwright does not see every request: not a shared worker's, nor one that a page sends as it closes.
import type { Browser } from 'playwright-core';

type Listener = (method: string, url: string) => void;

const backstops = new WeakMap<Browser, { ready: Promise<void>; listener: Listener }>();

/**
 * Fails every request that gets as far as the browser's own network. Routed requests never do, since they are answered
 * from this process. It holds for all contexts of the browser, until the browser closes.
 */
export function closeNetwork(browser: Browser, listener: Listener): Promise<void> {
  const ready = backstops.get(browser)?.ready ?? intercept(browser);
  backstops.set(browser, { ready, listener });
  return ready;
}

async function intercept(browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    backstops.get(browser)?.listener(request.method, request.url);
    session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' }).catch(() => undefined);
  });
  await session.send('Fetch.enable', { patterns: [{ urlPattern: 'http*' }] });
}

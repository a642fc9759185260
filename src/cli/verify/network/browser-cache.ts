// An app of several hundred script tags is opened anew for each screen, and most of that time would go on routing them.
import type { Page } from 'playwright-core';
import type { Answer, Headers, Question } from './messages.js';

interface DriverPage {
  delegate?: { _mainFrameSession?: { _client?: { send(method: string, params: object): Promise<unknown> } } };
}

/**
 * Playwright turns the cache off wherever it routes, and has no option for that, so this asks its own session. With a
 * version that is built otherwise it does nothing, and the run is only slower.
 */
export async function turnCacheOn(page: Page): Promise<void> {
  const { _connection: connection } = page as { _connection?: { toImpl?(page: Page): DriverPage | undefined } };
  const session = connection?.toImpl?.(page)?.delegate?._mainFrameSession?._client;
  await session?.send('Network.setCacheDisabled', { cacheDisabled: false });
}

/** Only a side's unchanging files are kept. A module is not, since its request is the cue to wait until it has run. */
export function cacheHeaders({ type, headers }: Question, { isUnchanging }: Answer): Headers {
  if (!['script', 'stylesheet', 'font', 'image'].includes(type)) return {};
  const isModule = type === 'script' && 'origin' in headers;
  return { 'cache-control': isUnchanging && !isModule ? 'max-age=86400' : 'no-store' };
}

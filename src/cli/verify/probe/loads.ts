import type { CDPSession } from 'playwright-core';
import type { Traffic } from '../contracts.js';

/** How long a request may be known to the page and not to `traffic`, before it counts as one that hangs. */
const HANDOVER_MILLISECONDS = 2000;
const NAVIGATION = 'navigation';

export interface Loads {
  /** How many have started so far. */
  count(): number;
  isUnderWay(): boolean;
  finish(): Promise<void>;
  abandon(url: string): void;
  /** The scripts that have arrived since the last call, and were asked for in the way that modules are. */
  takeModules(): string[];
}

/**
 * `traffic` hears of a request a little after the page has made it, and of its end a little before the page does.
 * The session's events come in order with its answers, so they close both gaps.
 */
export function watchLoads(session: CDPSession, mainFrame: string, traffic: Traffic): Loads {
  const underWay = new Map<string, { url?: string; loader?: string; module?: string }>();
  const modules: string[] = [];
  let count = 0;
  let onFinished: (() => void) | undefined;
  const end = (id: string): void => void (underWay.delete(id) && !underWay.size && onFinished?.());

  session.on('Page.frameRequestedNavigation', ({ frameId, disposition, url }) => {
    if (frameId !== mainFrame || disposition !== 'currentTab' || !url.startsWith('http')) return;
    count++;
    underWay.set(NAVIGATION, {});
  });
  session.on('Network.requestWillBeSent', ({ requestId, loaderId, frameId, type = 'Other', request }) => {
    // The others may stay open, or end in another process.
    const ends = /^(Document|Stylesheet|Image|Font|Script|XHR|Fetch)$/.test(type) && frameId === mainFrame && loaderId;
    if (!ends || !request.url.startsWith('http')) return;
    count++;
    const isModule = type === 'Script' && 'Origin' in request.headers;
    underWay.set(requestId, { url: request.url, loader: loaderId, module: isModule ? request.url : undefined });
    if (type === 'Document') end(NAVIGATION);
  });
  session.on('Network.responseReceived', ({ requestId, type, response }) => {
    // The body of a fetch does not end until the app reads it.
    if (type === 'Fetch' || (type === 'Script' && response.status >= 400)) end(requestId);
  });
  session.on('Network.loadingFinished', ({ requestId }) => {
    const module = underWay.get(requestId)?.module;
    if (module) modules.push(module);
    end(requestId);
  });
  session.on('Network.loadingFailed', ({ requestId }) => end(requestId));
  session.on('Page.navigatedWithinDocument', () => end(NAVIGATION));
  session.on('Page.frameStoppedLoading', () => end(NAVIGATION));
  session.on('Page.frameNavigated', ({ frame }) => {
    if (frame.id !== mainFrame) return;
    count++;
    modules.length = 0;
    for (const [id, { loader }] of underWay) if (loader !== frame.loaderId) end(id);
  });

  const allEnd = (): Promise<boolean> =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve(false), HANDOVER_MILLISECONDS);
      onFinished = () => (clearTimeout(timer), resolve(true));
    });

  return {
    count: () => count,
    isUnderWay: () => underWay.size > 0,
    takeModules: () => modules.splice(0),
    abandon(url) {
      for (const [id, load] of underWay) if (load.url === url) end(id);
    },
    async finish() {
      await traffic.idle();
      const awaited = [...underWay.keys()];
      if (!awaited.length || (await allEnd())) return;
      if (!(await traffic.idle())) awaited.forEach(end);
    },
  };
}

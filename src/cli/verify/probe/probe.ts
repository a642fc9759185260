import type { BrowserContext, Page } from 'playwright-core';
import { UserError } from '../../user-error.js';
import type { Probe, ProbeOptions, Snapshot, Traffic } from '../contracts.js';
import type { Aspect } from '../../config/verify-types.js';
import { turnCacheOn } from '../network/browser-cache.js';
import { createAddresses } from './addresses.js';
import { agentScript, callAgent } from './agent-client.js';
import { watchErrors } from './errors.js';
import { answerInterruptions } from './interruptions.js';
import { watchLoads } from './loads.js';
import type { Message } from './page/agent.js';
import { createCamera } from './screenshot.js';
import { createSettle } from './settle.js';

const BINDING = '__borderpostSend';

export async function checkSelectors(page: Page, selectors: string[], kind: 'region' | 'control'): Promise<void> {
  const invalid = await page.evaluate((all) => all.find((one) => !CSS.supports(`selector(:not(${one}))`)), selectors);
  if (invalid === undefined) return;
  throw new UserError(
    `leave out the ${kind} '${invalid}'`,
    'it is not a CSS selector',
    `Correct it in verify.exclude.${kind}s`,
  );
}

/** Opens the context's page. Its timers run only during `settle`. */
export async function openProbe(context: BrowserContext, traffic: Traffic, options: ProbeOptions): Promise<Probe> {
  const page = await context.newPage();
  if (options.regions.length) await checkSelectors(page, options.regions, 'region');
  const session = await context.newCDPSession(page);
  const [{ frameTree }, capture] = await Promise.all([
    session.send('Page.getFrameTree'),
    createCamera(page, session),
    turnCacheOn(page),
    session.send('Page.enable'),
    session.send('Runtime.enable'),
    session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
    session.send('Runtime.addBinding', { name: BINDING }),
    session.send('Page.setInterceptFileChooserDialog', { enabled: true }),
    session.send('Page.addScriptToEvaluateOnNewDocument', { source: agentScript(options) }),
  ]);

  const addresses = createAddresses(options.url);
  const takeErrors = watchErrors(session);
  const notices: string[] = [];
  const handlersRun = new Set<string>();
  answerInterruptions(page, session, addresses, (text) => notices.push(text));
  session.on('Runtime.bindingCalled', ({ name, payload }) => {
    if (name !== BINDING) return;
    const { kind, text } = JSON.parse(payload) as Message;
    if (kind === 'handler') handlersRun.add(text);
    else notices.push(text);
  });

  async function snapshot(aspects: readonly Aspect[]): Promise<Snapshot> {
    const reading = await callAgent(session, 'read');
    const only = (aspect: Aspect, lines: string[] = []): string[] =>
      aspects.includes(aspect) ? lines.map(addresses.withoutOrigin) : [];
    const links = reading?.links.map(({ name, url, target }) =>
      `"${name}" → ${addresses.relative(url)} ${target && `[target=${target}]`}`.trim(),
    );
    return {
      address: only('address', [addresses.relative(reading?.address ?? page.url())]),
      title: only('title', reading?.title ? [reading.title] : []),
      text: only('text', [...(reading?.text ?? []), ...notices.splice(0)]),
      roles: only('roles', reading?.roles),
      fields: only('fields', reading?.fields),
      links: only('links', links),
      focus: only('focus', reading?.focus),
      requests: only('requests', traffic.takeRequests()),
      errors: only('errors', takeErrors()),
      ...(aspects.includes('pixels') && { pixels: await capture(reading?.height ?? 0) }),
    };
  }

  const loads = watchLoads(session, frameTree.frame.id, traffic);
  // By the page's answer, the session has told of the request. If the page is gone, nothing waits for it.
  traffic.onLeftOpen = (url) =>
    void callAgent(session, 'abandon', url).then(
      () => loads.abandon(url),
      () => undefined,
    );

  return {
    page,
    settle: createSettle(session, loads),
    snapshot,
    screenshot: async () => capture((await callAgent(session, 'height')) ?? 0),
    router: () => callAgent(session, 'router'),
    async takeHandlersRun() {
      // Whatever the page has sent comes before this answer.
      await callAgent(session, 'height');
      const handlers = [...handlersRun];
      handlersRun.clear();
      return handlers;
    },
  };
}

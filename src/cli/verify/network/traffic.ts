// Takes one context's requests from the browser, and hands the answers back in the order of asking.
import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, Request, Route } from 'playwright-core';
import type { Traffic } from '../contracts.js';
import { cacheHeaders } from './browser-cache.js';
import { DATA_LIMIT, Gateway, type Outcome, type Visitor } from './gateway.js';
import { type Answer, type Question } from './messages.js';
import { isRead } from './request-kinds.js';

const IDLE_LIMIT = DATA_LIMIT + 5000;
/** A page that does not read an answer never reports that it has it. */
const RECEIPT_LIMIT = 250;
/** A request that is made again as soon as it is answered is a poll. It is left open after this many rounds. */
const MAX_ROUNDS = 10;
const MAX_SLOW_ROUNDS = 3;
/** An excluded request fails, and a poll that is opened again for that reason would only fail again. */
const MAX_EXCLUDED_ROUNDS = 1;
const SLOW_ANSWER = 2000;
/** Reading twice is a difference. From this round on, the count is a matter of timing, and the request has one line. */
const POLL_ROUNDS = 4;
/** How long a repeated request is given to come again, before the page counts as idle. */
const NEXT_ROUND_LIMIT = 50;
/** Playwright cannot route a worker's WebSocket, so the browser is told to allow none. Those of pages are stand-ins. */
const NO_SOCKETS = 'connect-src http: https: data: blob:';

async function within(limit: number, task: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([task, new Promise((resolve) => (timer = setTimeout(resolve, limit)))]);
  clearTimeout(timer);
}

function headersFor(question: Question, answer: Answer): Record<string, string> {
  const headers = { ...answer.headers, ...cacheHeaders(question, answer) };
  const { origin } = question.headers;
  // The answer may have been recorded for the other side's origin.
  if (origin)
    Object.assign(headers, { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' });
  if (!['xhr', 'fetch'].includes(question.type)) {
    headers['content-security-policy'] = [headers['content-security-policy'], NO_SOCKETS].filter(Boolean).join(', ');
  }
  return headers;
}

export class ContextTraffic implements Traffic {
  private readonly gateway: Gateway;
  private readonly underWay = new Set<Promise<void>>();
  private readonly receipts = new WeakMap<Request, () => void>();
  private lastInLine: Promise<void> = Promise.resolve();
  private compared: Outcome[] = [];
  private readonly polls = new Set<string>();
  /** How many times in a row a request has followed its own answer. */
  private readonly rounds = new Map<string, number>();
  onLeftOpen: Traffic['onLeftOpen'];

  constructor(private readonly visitor: Visitor) {
    this.gateway = new Gateway(visitor);
  }

  async listenTo(context: BrowserContext): Promise<void> {
    const received = (request: Request): void => this.receipts.get(request)?.();
    context.on('requestfinished', received).on('requestfailed', received);
    await context.route(/^https?:/, (route) => this.accept(route));
    // A socket that is not connected to its server opens, and hears nothing.
    await context.routeWebSocket(/^/, (socket) => {
      const { lines, isListed, isExcluded, withhold } = this.visitor;
      const url = socket.url().replace(/^ws/, 'http');
      const cause = isListed(url) ? 'write' : 'other-origin';
      withhold(lines.path({ method: 'WebSocket', url }), isExcluded(url, 'GET') ? 'excluded' : cause);
    });
  }

  async signingIn<T>(task: () => Promise<T>): Promise<T> {
    this.gateway.beginSignIn();
    try {
      return await task();
    } finally {
      await this.idle();
      this.gateway.endSignIn();
      this.takeRequests();
    }
  }

  async idle(): Promise<boolean> {
    if (!this.underWay.size) return false;
    const deadline = Date.now() + IDLE_LIMIT;
    while (this.underWay.size && Date.now() < deadline) await within(deadline - Date.now(), Promise.all(this.underWay));
    this.underWay.clear();
    return true;
  }

  takeRequests(): string[] {
    const { recording, secrets } = this.visitor;
    const current = this.compared.filter(({ exchange }) => !exchange || !recording.outdated.has(exchange));
    const lines = current.flatMap(({ line }) => line ?? []);
    const once = lines.filter((line, index) => !this.polls.has(line) || lines.indexOf(line) === index);
    this.compared = [];
    this.rounds.clear();
    this.polls.clear();
    return once.map((line) => secrets.redact(line)).sort();
  }

  private accept(route: Route): void {
    const isOrdered = ['xhr', 'fetch'].includes(route.request().resourceType());
    if (route.request().isNavigationRequest() && !this.hasParentFrame(route.request())) {
      // A new page does not wait for the answers of the last one.
      this.lastInLine = Promise.resolve();
      this.rounds.clear();
    }
    const task: Promise<void> = this.serve(route, isOrdered ? this.lastInLine : undefined)
      // The page may be gone. Whatever else went wrong, the request must not go on.
      .catch(() => route.abort().catch(() => undefined))
      .finally(() => this.underWay.delete(task));
    this.underWay.add(task);
    if (isOrdered) this.lastInLine = Promise.all([this.lastInLine, task]).then(() => undefined);
  }

  private hasParentFrame(request: Request): boolean {
    try {
      return request.frame().parentFrame() !== null;
    } catch {
      // A popup's first request has no frame yet, and does not end its opener's page.
      return true;
    }
  }

  private async serve(route: Route, turn: Promise<void> | undefined): Promise<void> {
    const request = route.request();
    const question: Question = {
      method: request.method(),
      url: request.url(),
      type: request.resourceType(),
      body: request.postDataBuffer() ?? undefined,
      headers: await request.allHeaders(),
    };
    const { lines } = this.visitor;
    const isExcluded = this.visitor.isExcluded(question.url, question.method);
    const line = lines.line(question);
    // A slow poll often names the last thing that it heard, so its query differs in each round.
    const slowKey = `slow ${lines.path(question)}`;
    const round = this.rounds.get(line) ?? 0;
    const slowRound = this.rounds.get(slowKey) ?? 0;
    const mostRounds = isExcluded ? MAX_EXCLUDED_ROUNDS : MAX_ROUNDS;
    if (round >= mostRounds || slowRound >= MAX_SLOW_ROUNDS) return this.onLeftOpen?.(question.url);
    if (round >= POLL_ROUNDS) this.polls.add(line);

    const outcome = await this.gateway.answer(question);
    const { answer } = outcome;
    // An iframe runs on the real clock, so the step in which it reads is a matter of chance.
    if (!isRead(question) || question.type === 'document' || !this.hasParentFrame(request)) this.compared.push(outcome);
    await turn;
    if (answer.failure === 'hangs') return this.onLeftOpen?.(question.url);
    // Counted in the event itself, since the next round may be in the same batch of events.
    const receipt = new Promise<void>((resolve) =>
      this.receipts.set(request, () => {
        if (turn && (outcome.line || isExcluded)) this.rounds.set(line, round + 1);
        if (turn && (answer.milliseconds ?? 0) > SLOW_ANSWER && outcome.line) this.rounds.set(slowKey, slowRound + 1);
        resolve();
      }),
    );
    if (answer.failure) await route.abort();
    else await route.fulfill({ status: answer.status, headers: headersFor(question, answer), body: answer.body });
    if (turn) await within(RECEIPT_LIMIT, receipt);
    if (round > 0) await delay(NEXT_ROUND_LIMIT);
  }
}

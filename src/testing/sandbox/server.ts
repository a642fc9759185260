import { isFunction, misuse } from '../../common/misuse.js';
import { nextTask } from './globals.js';
import type { Replay } from './recording.js';

export interface SentRequest {
  method: string;
  /** Without the origin, if that is the page's. */
  url: string;
  /** Parsed, if it is JSON. */
  body: unknown;
  /** By lower-case name. */
  headers: Record<string, string>;
}

export interface StubbedRequest extends SentRequest {
  /** The query's values, and those of the `:names` in the stub's key. */
  params: Record<string, string>;
}

/** An answer with a status of its own. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** An answer other than 200. Status 0 is a lost connection. */
export const reply = (status: number, body?: unknown, headers?: Record<string, string>): Reply =>
  new Reply(status, body, headers);

/** Leaves a request open, and lets moves settle without it. */
export const noReply: unique symbol = Symbol('noReply');

/** A body, a `reply()`, `noReply`, or a function that gives one of those, at once or through a promise. */
export type HttpStub = ((request: StubbedRequest) => unknown) | object | string | number | boolean | symbol | null;
export type HttpStubs = Record<string, HttpStub>;
export type NetworkAccess = 'none' | 'same-origin' | 'all';

export interface WireReply {
  status: number;
  text: string;
  headers: Record<string, string>;
}

export interface Server {
  readonly requests: SentRequest[];
  /** Those that had no stub and no recorded answer, and were not sent or failed. */
  readonly unanswered: SentRequest[];
  /** Tells how a request that was really sent has ended. */
  noteStatus(request: SentRequest, status: number): void;
  /** Resolves to a stub's reply, or else to what `send` gives once the real request has ended. */
  handle<T>(request: SentRequest, send: () => Promise<T>): Promise<WireReply | T>;
  /** Requests that `task` makes wait for `release`. */
  holdDuring<T>(task: () => T): T;
  release(): void;
}

export interface ServerHost {
  track<T>(label: string, work: PromiseLike<T>): PromiseLike<T>;
  report(error: unknown): void;
}

const absolute = (url: string): URL => new URL(url, `${location.origin}/`);

/** Gives the params if the request fits the key. A key without a query fits any query. */
function match(key: string, request: SentRequest): Record<string, string> | undefined {
  const [, method, address = ''] = /^(?:([A-Z]+)\s+)?(.*)$/s.exec(key) ?? [];
  const [wanted, sent] = [absolute(address), absolute(request.url)];
  const pattern = wanted.pathname
    .replace(/[.+^$()|[\]\\]/g, '\\$&')
    .replace(/\*/g, '.*')
    .replace(/\/:([a-z_]\w*)/gi, '/(?<$1>[^/]+)');
  const found = new RegExp(`^${pattern}$`).exec(sent.pathname);
  const hasQuery = [...wanted.searchParams].every(([name, value]) => sent.searchParams.getAll(name).includes(value));
  if (!found || !hasQuery || wanted.origin !== sent.origin || (method ?? request.method) !== request.method) return;
  const named = Object.entries(found.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
  return Object.fromEntries([...sent.searchParams, ...named]) as Record<string, string>;
}

function toWire(answer: unknown): WireReply {
  const { status, body, headers } = answer instanceof Reply ? answer : reply(200, answer);
  if (body === undefined || typeof body === 'string') return { status, text: body ?? '', headers };
  return { status, text: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } };
}

export function createServer(stubs: HttpStubs, network: NetworkAccess, host: ServerHost, replay?: Replay): Server {
  const unanswered: SentRequest[] = [];
  const requests: SentRequest[] = [];
  let isHolding = false;
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));

  async function answer<T>(request: SentRequest, send: () => Promise<T>): Promise<WireReply | T | typeof noReply> {
    requests.push(request);
    // The last key wins, so that a spec can lay its own stubs over shared ones.
    for (const [key, stub] of Object.entries(stubs).reverse()) {
      const params = match(key, request);
      if (!params) continue;
      await nextTask();
      try {
        const given: unknown = await (isFunction(stub) ? stub({ ...request, params } as never) : stub);
        return given === noReply ? noReply : toWire(given);
      } catch (error) {
        host.report(error);
        return toWire(reply(500));
      }
    }
    const recorded = replay?.answer(request);
    if (recorded) return nextTask().then(() => recorded);
    if (network === 'all' || (network === 'same-origin' && absolute(request.url).origin === location.origin)) {
      return send();
    }
    unanswered.push(request);
    const line = `${request.method} ${request.url}`;
    host.report(misuse(`answer ${line}`, `it has no stub, and 'network' is '${network}'`, "Add it to 'http'"));
    return toWire(reply(0));
  }

  return {
    requests,
    unanswered,
    noteStatus: (request, status) => void (status >= 400 && unanswered.push(request)),
    async handle(request, send) {
      const work = isHolding ? released.then(() => answer(request, send)) : answer(request, send);
      const result = await host.track(`${request.method} ${request.url}`, work);
      return result === noReply ? new Promise<never>(() => undefined) : result;
    },
    holdDuring(task) {
      isHolding = true;
      try {
        return task();
      } finally {
        isHolding = false;
      }
    },
    release,
  };
}

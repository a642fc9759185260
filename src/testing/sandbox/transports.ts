// Requests are caught where they leave the page, so one stub serves `$http` and, after a screen has moved, `HttpClient`.
import { swapValue } from './globals.js';
import type { Swap } from './globals.js';
import { parseJson } from './json.js';
import type { SentRequest, Server, WireReply } from './server.js';

function describe(method: string, url: string, body: unknown, headers: Headers): SentRequest {
  const { origin, pathname, search } = new URL(url, document.baseURI);
  return {
    method: method.toUpperCase(),
    url: (origin === location.origin ? '' : origin) + pathname + search,
    body: parseJson(body, body ?? undefined),
    headers: Object.fromEntries(headers),
  };
}

function responseOf(type: XMLHttpRequestResponseType, text: string): unknown {
  if (type === 'json') return parseJson(text, null);
  if (type === 'blob') return new Blob([text]);
  return type === 'arraybuffer' ? new TextEncoder().encode(text).buffer : text;
}

function complete(xhr: XMLHttpRequest, { status, text, headers }: WireReply, ending = status ? 'load' : 'error'): void {
  const all = new Headers(headers);
  const fields = {
    readyState: 4,
    status,
    responseText: text,
    response: responseOf(xhr.responseType, text),
    getResponseHeader: (name: string) => all.get(name),
    getAllResponseHeaders: () => [...all].map(([name, value]) => `${name}: ${value}\r\n`).join(''),
  };
  for (const [key, value] of Object.entries(fields)) Object.defineProperty(xhr, key, { value, configurable: true });
  for (const type of ['readystatechange', ending, 'loadend']) xhr.dispatchEvent(new ProgressEvent(type));
}

function stubbableXhr(server: Server, RealXhr: typeof XMLHttpRequest): typeof XMLHttpRequest {
  const drafts = new WeakMap<object, { method: string; url: string; headers: Headers; isWaiting?: boolean }>();
  return class extends RealXhr {
    override open(method: string, url: string | URL, isAsync = true, user?: string, password?: string): void {
      // A synchronous request cannot wait for a stub.
      if (isAsync) drafts.set(this, { method, url: String(url), headers: new Headers() });
      super.open(method, url, isAsync, user, password);
    }

    override setRequestHeader(name: string, value: string): void {
      super.setRequestHeader(name, value);
      drafts.get(this)?.headers.append(name, value);
    }

    override send(body?: XMLHttpRequestBodyInit | null): void {
      const draft = drafts.get(this);
      if (!draft) return super.send(body);
      draft.isWaiting = true;
      const sent = describe(draft.method, draft.url, body, draft.headers);
      const sendForReal = (): Promise<undefined> =>
        new Promise((resolve) => {
          if (!draft.isWaiting) return resolve(undefined);
          draft.isWaiting = false;
          this.addEventListener('load', () => server.noteStatus(sent, this.status));
          this.addEventListener('loadend', () => resolve(undefined));
          super.send(body);
        });
      void server.handle(sent, sendForReal).then((stubbed) => {
        if (!stubbed || !draft.isWaiting) return;
        draft.isWaiting = false;
        complete(this, stubbed);
      });
    }

    override abort(): void {
      const draft = drafts.get(this);
      if (!draft?.isWaiting) return super.abort();
      draft.isWaiting = false;
      complete(this, { status: 0, text: '', headers: {} }, 'abort');
    }
  };
}

function stubbableFetch(server: Server, realFetch: typeof fetch): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    const sent = describe(request.method, request.url, init?.body, request.headers);
    const result = await server.handle(sent, () => realFetch(request));
    if (result instanceof Response) {
      server.noteStatus(sent, result.status);
      return result;
    }
    request.signal.throwIfAborted();
    if (!result.status) throw new TypeError('Failed to fetch');
    return new Response(result.text || null, result);
  };
}

export const transportSwaps = (server: Server): Swap[] => [
  swapValue(window, 'XMLHttpRequest', stubbableXhr(server, XMLHttpRequest)),
  swapValue(window, 'fetch', stubbableFetch(server, fetch.bind(window))),
];

// The only place where a request leaves for a server.
import {
  type Answer,
  cookieHeader,
  cookiesSent,
  cookiesSet,
  failure,
  type Headers,
  isRedirect,
  type Question,
  without,
} from './messages.js';

const MAX_REDIRECTS = 10;
/** A conditional request could be answered with 304, which is of no use to the other side. */
const UNSENT_HEADERS =
  /^(:.*|host|connection|keep-alive|content-length|accept-encoding|if-none-match|if-modified-since|upgrade|expect)$/;
/** Bodies are kept decoded, and the rest would make the browser open connections of its own. */
const DROPPED_HEADERS =
  /^(connection|keep-alive|content-length|content-encoding|transfer-encoding|alt-svc|report-to|reporting-endpoints|nel|set-cookie)$/;

async function sendOnce({ method, url, headers, body }: Question, limit: number): Promise<Answer> {
  const started = Date.now();
  const signal = AbortSignal.timeout(limit);
  try {
    const response = await fetch(url, {
      method,
      headers: without(headers, UNSENT_HEADERS),
      body: body?.length ? new Uint8Array(body) : null,
      redirect: 'manual',
      signal,
    });
    const received = without(Object.fromEntries(response.headers), DROPPED_HEADERS);
    if (received['content-type']?.startsWith('text/event-stream')) {
      await response.body?.cancel();
      return failure('hangs');
    }
    const cookies = response.headers.getSetCookie();
    if (cookies.length) received['set-cookie'] = cookies.join('\n');
    const content = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: received, body: content, milliseconds: Date.now() - started };
  } catch {
    return failure(signal.aborted ? 'hangs' : 'failed');
  }
}

function nextHop(question: Question, answer: Answer, url: URL): Question {
  const from = new URL(question.url);
  let headers: Headers = { ...question.headers };
  const cookies = cookieHeader(new Map([...cookiesSent(headers), ...cookiesSet(answer.headers)]));
  if (cookies) headers['cookie'] = cookies;
  if (url.origin !== from.origin) headers = without(headers, /auth|token|key/);
  if (url.hostname !== from.hostname) headers = without(headers, /^cookie$/);
  const becomesGet =
    answer.status === 303 ? question.method !== 'HEAD' : answer.status < 303 && question.method === 'POST';
  return becomesGet
    ? { type: question.type, method: 'GET', url: url.href, headers: without(headers, /^content-/) }
    : { ...question, url: url.href, headers };
}

/**
 * Sends a request, and follows each redirect for which `refuse` has no answer of its own. A navigation's redirect to a
 * GET is handed back, since the page's address has to change.
 */
export async function send(
  first: Question,
  limit: number,
  refuse: (hop: Question) => Answer | undefined,
): Promise<Answer> {
  const cookies: string[] = [];
  const withAllCookies = (answer: Answer, more: Headers = {}): Answer => {
    const headers = { ...without(answer.headers, /^set-cookie$/), ...more };
    return { ...answer, headers: cookies.length ? { ...headers, 'set-cookie': cookies.join('\n') } : headers };
  };

  let question = first;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const answer = await sendOnce(question, limit);
    const { 'set-cookie': set, location = '' } = answer.headers;
    if (set && new URL(question.url).hostname === new URL(first.url).hostname) cookies.push(set);
    if (!isRedirect(answer)) return withAllCookies(answer);
    if (!URL.canParse(location, question.url)) break;
    question = nextHop(question, answer, new URL(location, question.url));
    if (question.type === 'document' && question.method === 'GET')
      return withAllCookies(answer, { location: question.url });
    const refused = refuse(question);
    if (refused) return withAllCookies(refused);
  }
  return failure('failed');
}

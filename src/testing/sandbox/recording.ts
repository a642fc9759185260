// Answers from a HAR file, as `verify --record` or a browser writes it.
import { isRecord, misuse } from '../../common/misuse.js';
import { inKeyOrder, parseJson } from './json.js';
import type { SentRequest, WireReply } from './server.js';

/** A HAR 1.2 file's content. */
export interface Recording {
  log: { entries: readonly unknown[] };
}

interface Entry {
  _user?: string;
  request: { method: string; url: string; postData?: { text?: string } };
  response: {
    status: number;
    headers?: { name: string; value: string }[];
    content?: { mimeType?: string; text?: string; encoding?: string };
  };
}

export interface Replay {
  answer(request: SentRequest): WireReply | undefined;
  /** The URL of each GET that succeeded. */
  readonly reads: readonly string[];
}

const TRIED = 'use the recording';
// Taken at load, since an open harness has replaced it.
const realFetch = globalThis.fetch?.bind(globalThis);
const fetched = new Map<string, unknown>();

/** A short name such as `t` may mean anything, so its value has to look like a time or a random number. */
const isCacheBuster = ([name, value]: [string, string]): boolean =>
  /^(_|_dc|cache[-_]?bust(er)?|no[-_]?cache)$/i.test(name) ||
  (/^_*(t|ts|time|timestamp|cb|r|rnd|rand|random|v|bust)$/i.test(name) && /^(\d{10,}|0\.\d+)$/.test(value));

/** A URL's steps, and then the names and values of its query, without the origin and cache busters. */
export function partsOf(url: string): string[] {
  const { pathname, searchParams } = new URL(url, location.origin);
  searchParams.sort();
  const query = [...searchParams].filter((pair) => !isCacheBuster(pair));
  return [...pathname.split('/'), '?', ...query.flat().map(encodeURIComponent)];
}

const keyOf = (method: string, url: string, body: unknown): string =>
  JSON.stringify([method.toUpperCase(), partsOf(url), body === '' ? undefined : body], inKeyOrder);

function isEntry(value: unknown): value is Entry {
  const { request, response } = Object(value) as Partial<Entry>;
  return typeof request?.method === 'string' && typeof request.url === 'string' && typeof response?.status === 'number';
}

/** Code and templates come from the app as it is today: recorded ones would hide a change. */
const isData = ({ response: { status, content } }: Entry): boolean =>
  status >= 200 && (status < 300 || status >= 400) && !/html|javascript|css/.test(content?.mimeType ?? '');

const succeeded = ({ response }: Entry): boolean => response.status < 400;

function replyOf({ response: { status, headers = [], content = {} } }: Entry): WireReply {
  const { text = '', encoding, mimeType } = content;
  const bytes = encoding === 'base64' && Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const kept = headers
    .map(({ name, value }): [string, string] => [name.toLowerCase(), value.replaceAll('\n', ', ')])
    .filter(([name]) => !/^(:|set-cookie$|content-(length|encoding)$)/.test(name));
  return {
    status,
    text: bytes ? new TextDecoder().decode(bytes) : text,
    headers: { ...(mimeType && { 'content-type': mimeType }), ...Object.fromEntries(kept) },
  };
}

async function fetchRecording(url: string): Promise<unknown> {
  if (fetched.has(url)) return fetched.get(url);
  const response = await realFetch(url).catch(() => undefined);
  if (!response?.ok) {
    const pattern = decodeURI(url).replace(/^\/base\//, '');
    throw misuse(TRIED, `${url} is not served`, `Add { pattern: '${pattern}', included: false } to Karma's 'files'`);
  }
  fetched.set(url, parseJson(await response.text(), undefined));
  return fetched.get(url);
}

/** Two users' answers are never mixed. */
function entriesOfUser(entries: Entry[], wanted: string | undefined, signedIn: unknown): Entry[] {
  const users = [...new Set(entries.flatMap(({ _user }) => _user ?? []))];
  if (wanted !== undefined && !users.includes(wanted)) {
    throw misuse(TRIED, `it has no user '${wanted}'`, users.length ? `Use ${users.join(', ')}` : "Drop 'recordedUser'");
  }
  const countOf = (name: string): number => entries.filter((one) => one._user === name && succeeded(one)).length;
  const user = wanted ?? users.find((name) => name === signedIn) ?? users.sort((a, b) => countOf(b) - countOf(a))[0];
  return entries.filter(({ _user }) => (_user ?? user) === user);
}

export async function loadReplay(source: Recording | string, recordedUser?: string, user?: unknown): Promise<Replay> {
  const har = typeof source === 'string' ? await fetchRecording(source) : source;
  const all: unknown = isRecord(har) && isRecord(har['log']) && har['log']['entries'];
  if (!Array.isArray(all) || !all.every(isEntry)) {
    throw misuse(TRIED, 'it is no HAR file', "Make one with 'borderpost verify --record'");
  }
  const entries = entriesOfUser(all, recordedUser, user).filter(isData);
  const byKey = new Map<string, Entry>();
  // A request that failed before the sign-in and succeeded after it gets the later answer.
  for (const entry of [...entries.filter(succeeded), ...entries]) {
    const { method, url, postData } = entry.request;
    const key = keyOf(method, url, parseJson(postData?.text, postData?.text));
    if (!byKey.has(key)) byKey.set(key, entry);
  }
  return {
    answer({ method, url, body }) {
      const entry = byKey.get(keyOf(method, url, body));
      return entry && replyOf(entry);
    },
    reads: entries.filter((one) => one.request.method === 'GET' && succeeded(one)).map(({ request }) => request.url),
  };
}

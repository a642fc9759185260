// The recording as a HAR 1.2 file. Keys that start with an underscore are ours, as that format allows.
import { readFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { UserError } from '../../user-error.js';
import { formOf, type Headers, jsonOf, type Question, textOf, without } from './messages.js';
import type { Exchange } from './recording.js';
import type { Secrets } from './secrets.js';

const FORMAT_VERSION = 1;
const RECORD_AGAIN = 'Record it again with `borderpost verify`';

export interface Archive {
  recordedAt: number;
  /** Where the app was, since answers may link there. */
  appUrls: string[];
  exchanges: Exchange[];
}

interface Pair {
  name: string;
  value: string;
}

type Entry = ReturnType<typeof toEntry>;

function toPairs(headers: Headers, secrets: Secrets): Pair[] {
  return Object.entries(without(headers, /^(cookie|:.*)$/)).flatMap(([name, values]) =>
    values.split('\n').map((value) => ({ name, value: secrets.redactHeader(name, value) })),
  );
}

function toPostData(question: Question, secrets: Secrets, isSignIn: boolean): { mimeType: string; text: string } {
  const form = formOf(question)?.map((field): [string, string] => [field[0], secrets.redactField(field, isSignIn)]);
  if (form) return { mimeType: 'application/x-www-form-urlencoded', text: new URLSearchParams(form).toString() };
  const text = (question.body && textOf(question.body)) ?? '';
  const json = isSignIn && jsonOf(text);
  const redactText = (key: string, value: unknown): unknown =>
    typeof value === 'string' ? secrets.redactField([key, value], true) : value;
  return {
    mimeType: question.headers['content-type'] ?? '',
    text: secrets.redactField(['', json ? JSON.stringify(json, redactText) : text], isSignIn),
  };
}

function toContent({ answer, isTemplate, signInStage, question }: Exchange, secrets: Secrets) {
  const mimeType = answer.headers['content-type'] ?? '';
  const body = isTemplate ? Buffer.alloc(0) : answer.body;
  const text = textOf(body);
  if (text === undefined) {
    // Text in another encoding may hold a secret too.
    const isText = /^text\/|json|xml/.test(mimeType);
    const bytes = isText ? Buffer.from(secrets.redact(body.toString('latin1'), true), 'latin1') : body;
    return { size: bytes.length, mimeType, text: bytes.toString('base64'), encoding: 'base64' };
  }
  const givesToken =
    (signInStage !== undefined && question.method !== 'GET') || /(key|token|secret)\/?(\?|$)/i.test(question.url);
  const isBareToken = givesToken && /^"?(?!eyJ)[\w+/=.~-]{16,}"?\s*$/.test(text);
  const safe = isBareToken
    ? text.replace(/[^"\s]+/, (token) => secrets.redactField(['token', token]))
    : secrets.redact(text, true);
  return { size: Buffer.byteLength(safe), mimeType, text: safe };
}

function toEntry(exchange: Exchange, startedDateTime: string, secrets: Secrets) {
  const { question, answer, signInStage } = exchange;
  const isSignIn = signInStage !== undefined;
  const url = new URL(question.url);
  const params = [...url.searchParams];
  const queryString = params.map((param) => ({
    name: secrets.redact(param[0]),
    value: secrets.redactField(param, isSignIn),
  }));
  if (queryString.some(({ name, value }, index) => name !== params[index]?.[0] || value !== params[index]?.[1])) {
    url.search = new URLSearchParams(queryString.map(({ name, value }): [string, string] => [name, value])).toString();
  }
  const content = toContent(exchange, secrets);
  const time = answer.milliseconds ?? 0;
  const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1, bodySize: -1 };
  return {
    _user: exchange.user,
    _line: secrets.redact(exchange.line),
    _signInStage: signInStage,
    _isTemplate: exchange.isTemplate || undefined,
    _failure: answer.failure,
    _resourceType: question.type,
    startedDateTime,
    time,
    request: {
      method: question.method,
      url: url.origin + secrets.redact(url.pathname) + url.search,
      headers: toPairs(question.headers, secrets),
      queryString,
      postData: question.body?.length ? toPostData(question, secrets, isSignIn) : undefined,
      ...common,
    },
    response: {
      status: answer.status,
      statusText: STATUS_CODES[answer.status] ?? '',
      headers: toPairs(answer.headers, secrets),
      content,
      redirectURL: secrets.redact(answer.headers['location'] ?? '', true),
      ...common,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
  };
}

export function toHar({ recordedAt, appUrls, exchanges }: Archive, secrets: Secrets): string {
  const time = new Date(recordedAt).toISOString();
  const places = appUrls.map((url) => new URL(url)).map(({ origin, pathname }) => origin + pathname);
  const log = {
    version: '1.2',
    creator: { name: 'borderpost', version: String(FORMAT_VERSION) },
    _borderpost: { version: FORMAT_VERSION, recordedAt: time, appUrls: [...new Set(places)] },
    entries: exchanges.map((exchange) => toEntry(exchange, time, secrets)),
  };
  return `${JSON.stringify({ log }, null, 2)}\n`;
}

function isEntry(value: unknown): value is Entry {
  const { _user, _line, request, response } = (value ?? {}) as Partial<Entry>;
  const pairs: (Partial<Pair> | null)[] = Array.isArray(response?.headers) ? response.headers : [null];
  const texts = [_user, _line, request?.method, request?.url, response?.content?.text];
  return (
    [...texts, ...pairs.flatMap((pair) => [pair?.name, pair?.value])].every((text) => typeof text === 'string') &&
    URL.canParse(request?.url ?? '') &&
    Number.isInteger(response?.status)
  );
}

function toExchange({ request, response, ...entry }: Entry): Exchange {
  const headers: Headers = {};
  for (const { name, value } of response.headers) {
    const key = name.toLowerCase();
    headers[key] = key in headers ? `${headers[key]}\n${value}` : value;
  }
  const { postData } = request;
  return {
    user: entry._user,
    line: entry._line,
    signInStage: entry._signInStage,
    isTemplate: entry._isTemplate,
    question: {
      method: request.method,
      url: request.url,
      type: entry._resourceType,
      headers: postData ? { 'content-type': String(postData.mimeType) } : {},
      body: postData && Buffer.from(String(postData.text)),
    },
    answer: {
      status: response.status,
      headers,
      body: Buffer.from(response.content.text, response.content.encoding === 'base64' ? 'base64' : 'utf8'),
      milliseconds: entry.time,
      ...(entry._failure && { failure: entry._failure }),
    },
  };
}

export function readHar(file: string): Archive {
  const cannot = (reason: string, remedy = RECORD_AGAIN): UserError => new UserError(`replay ${file}`, reason, remedy);
  let text: string;
  try {
    text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw cannot(`it cannot be read (${(error as NodeJS.ErrnoException).code})`, 'Check the path');
  }
  const har = jsonOf(text) as { log?: { entries?: unknown; _borderpost?: Record<string, unknown> } } | undefined;
  if (!har) throw cannot('it is not valid JSON');
  const entries: unknown = har.log?.entries;
  if (!Array.isArray(entries)) throw cannot('it is not a HAR file');
  const { version, recordedAt, appUrls } = har.log?._borderpost ?? {};
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw cannot(
      `its format is version ${version}, and this Borderpost reads version ${FORMAT_VERSION}`,
      'Update Borderpost',
    );
  }
  if (version !== FORMAT_VERSION) throw cannot('Borderpost did not record it');
  const time = Date.parse(String(recordedAt));
  const hasUrls = Array.isArray(appUrls) && appUrls.every((url) => URL.canParse(String(url)));
  if (Number.isNaN(time) || !hasUrls) throw cannot('its `_borderpost` key is damaged');
  if (!entries.every(isEntry))
    throw cannot(`its entry ${entries.findIndex((entry) => !isEntry(entry)) + 1} is damaged`);
  return { recordedAt: time, appUrls: appUrls.map(String), exchanges: entries.map(toExchange) };
}

// Requests and answers as plain data, and the formats of their bodies.
import { createHash } from 'node:crypto';

/** Names are in lower case. Several `set-cookie` values are joined by line breaks. */
export type Headers = Record<string, string>;

export interface Question {
  method: string;
  url: string;
  headers: Headers;
  body?: Buffer | undefined;
  /** Playwright's resource type, such as `xhr` or `document`. */
  type: string;
}

export interface Answer {
  /** A file that is read once for the whole run. */
  isUnchanging?: boolean;
  status: number;
  headers: Headers;
  body: Buffer;
  /** No response came: the connection failed, or it stayed open as a long poll does. */
  failure?: 'failed' | 'hangs';
  milliseconds?: number;
}

export type Field = [name: string, value: string];

export function answerOf(status: number, type?: string, text = ''): Answer {
  return { status, headers: type ? { 'content-type': type } : {}, body: Buffer.from(text) };
}

export function failure(kind: 'failed' | 'hangs'): Answer {
  return { ...answerOf(0), failure: kind };
}

export function isRedirect({ status, headers }: Answer): boolean {
  return [301, 302, 303, 307, 308].includes(status) && 'location' in headers;
}

export function isFromScript({ type }: Question): boolean {
  return ['xhr', 'fetch', 'ping'].includes(type);
}

/** Undefined unless the bytes are UTF-8 text. */
export function textOf(body: Buffer): string | undefined {
  const text = body.toString();
  return !body.includes(0) && Buffer.from(text).equals(body) ? text : undefined;
}

/** Undefined unless the text is a JSON object or array. */
export function jsonOf(text: string): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

export function digestOf(body: Buffer): string {
  return `(${body.length} bytes, ${createHash('sha256').update(body).digest('hex').slice(0, 12)})`;
}

/** The fields of a URL-encoded or multipart form. A file stands as its name and a digest. */
export function formOf({ headers, body }: Pick<Question, 'headers' | 'body'>): Field[] | undefined {
  const type = headers['content-type'] ?? '';
  if (!body || jsonOf(body.toString())) return undefined;
  if (type.includes('x-www-form-urlencoded')) return [...new URLSearchParams(body.toString())];
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(type)?.[1];
  if (!boundary) return undefined;
  const parts = body.toString('latin1').split(`--${boundary}`).slice(1, -1);
  return parts.map((part) => {
    const end = part.indexOf('\r\n\r\n');
    const head = Buffer.from(part.slice(0, end), 'latin1').toString();
    const content = Buffer.from(part.slice(end + 4, -2), 'latin1');
    const file = /filename="([^"]*)"/.exec(head)?.[1];
    const text = content.toString();
    const value = file === undefined || jsonOf(text) ? text : `${file} ${digestOf(content)}`;
    return [/\bname="([^"]*)"/.exec(head)?.[1] ?? '', value];
  });
}

/** Every text and number in a form or a JSON body, under its own key. */
export function fieldsOf(message: Pick<Question, 'headers' | 'body'>): Field[] {
  const leaves = (name: string, value: unknown): Field[] => {
    if (typeof value === 'string' || typeof value === 'number') return [[name, String(value)]];
    if (!value || typeof value !== 'object') return [];
    return Object.entries(value).flatMap(([key, inner]) => leaves(Array.isArray(value) ? name : key, inner));
  };
  return formOf(message) ?? leaves('', jsonOf(message.body?.toString() ?? ''));
}

function splitPair(pair: string): Field {
  const [name = '', ...value] = pair.split('=');
  return [name.trim(), value.join('=').trim()];
}

export function cookiesSent(headers: Headers): Field[] {
  return headers['cookie']?.split(';').map(splitPair) ?? [];
}

export function cookiesSet(headers: Headers): Field[] {
  return headers['set-cookie']?.split('\n').map((line) => splitPair(line.split(';')[0] ?? '')) ?? [];
}

export function cookieHeader(cookies: Iterable<Field>): string {
  return [...cookies].map((cookie) => cookie.join('=')).join('; ');
}

export function without(headers: Headers, names: RegExp): Headers {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.test(name)));
}

/** Keeps only the cookies whose name passes the test. */
export function withCookies(answer: Answer, keeps: (name: string) => boolean): Answer {
  const lines = answer.headers['set-cookie']?.split('\n').filter((line) => keeps(splitPair(line)[0])) ?? [];
  const headers = without(answer.headers, /^set-cookie$/);
  return { ...answer, headers: lines.length ? { ...headers, 'set-cookie': lines.join('\n') } : headers };
}

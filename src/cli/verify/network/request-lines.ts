// Writes a request as a line that is the same on both sides. The line is compared, and finds the recorded answer.
import { digestOf, type Field, formOf, jsonOf, type Question, textOf } from './messages.js';
import type { Secrets } from './secrets.js';
import { folderOf } from './url-patterns.js';

const CACHE_BUSTER = /^(_+|_dc|_?cache[-_]?bust(er)?|_?no[-_]?cache|bust|prevent[-_]?cache)$/i;
/** A cache buster only if its value is a time or a random number. */
const MAYBE_BUSTER = /^_*(t|ts|time|timestamp|stamp|now|r|rnd|rand|random|v|cb|cache|nonce)$/i;
const TIME_OR_RANDOM = /^(1\d{9}|1\d{12}|0\.\d{6,})$/;
/** `1798111851`, `1798111851123` or `2026-12-24T11:30:51.123Z`. */
const TIME = /\b(?:1\d{12}|1\d{9}|\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d))\b/g;
const MINUTE = 60_000;
/** Shorter than any time zone's offset, so that a wrong zone still shows. */
const CLOCK_DRIFT = 20 * MINUTE;

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : Number(a > b));
const escaped = (text: string): string => text.replace(/[%&\n\r]/g, encodeURIComponent);

export class RequestLines {
  private readonly origins: string[];
  private readonly folders: string[];

  /** `appUrls` are all the addresses of the app, this side's first. */
  constructor(
    private readonly appUrls: string[],
    private readonly secrets: Secrets,
    private readonly startTime: number,
  ) {
    this.origins = [...new Set(appUrls.map((url) => new URL(url).origin))].sort((a, b) => b.length - a.length);
    this.folders = [...new Set(appUrls.map(folderOf))].filter((folder) => folder !== '/');
  }

  isOfApp(url: string): boolean {
    return this.origins.includes(new URL(url).origin);
  }

  /** The same place on this side, for an address that the other side or an earlier run was given. */
  onThisSide(address: string): string {
    const [base = address] = this.appUrls;
    const { origin, pathname, search, hash } = new URL(address);
    const isUnder = (url: string): boolean => new URL(url).origin === origin && pathname.startsWith(folderOf(url));
    const [from] = this.appUrls.filter(isUnder).sort((a, b) => folderOf(b).length - folderOf(a).length);
    if (!from) return address;
    return new URL(base).origin + folderOf(base) + pathname.slice(folderOf(from).length) + search + hash;
  }

  /** `POST /api/orders` */
  path({ method, url }: Pick<Question, 'method' | 'url'>): string {
    const { origin, pathname } = new URL(url);
    const path = this.isOfApp(url) ? this.withoutFolder(pathname) : origin + pathname;
    return `${method} ${this.secrets.redact(path)}`;
  }

  /** `POST /api/orders?draft=1 {"count":2}` */
  line(question: Question, isSignIn = false): string {
    const params = [...new URL(question.url).searchParams].filter((param) => !isCacheBuster(param));
    const query = this.fields(params, isSignIn);
    const body = this.body(question, isSignIn);
    return this.path(question) + (query && `?${query}`) + (body && ` ${body}`);
  }

  body(question: Question, isSignIn: boolean): string {
    if (!question.body?.length) return '';
    const form = formOf(question);
    if (form) return this.fields(form, isSignIn);
    const text = textOf(question.body);
    return text === undefined ? digestOf(question.body) : this.value(['', text], isSignIn).replace(/\r?\n/g, '\\n');
  }

  private fields(fields: Field[], isSignIn: boolean): string {
    return fields
      .sort(byName)
      .map((field) => `${this.secrets.redact(field[0])}=${escaped(this.value(field, isSignIn))}`)
      .join('&');
  }

  private value([name, text]: Field, isSignIn: boolean): string {
    const json = jsonOf(text);
    const sorted = json
      ? JSON.stringify(json, (key, value: unknown) => {
          if (typeof value === 'string') return this.secrets.redactField([key, value], isSignIn);
          const isRecord = value && typeof value === 'object' && !Array.isArray(value);
          return isRecord ? Object.fromEntries(Object.entries(value).sort(byName)) : value;
        })
      : text;
    let result = this.secrets.redactField([name, sorted], isSignIn);
    for (const origin of this.origins) {
      for (const folder of this.folders) result = result.replaceAll(origin + folder, '{app}/');
      result = result.replaceAll(origin, '{app}').replaceAll(encodeURIComponent(origin), '{app}');
    }
    return result.replace(TIME, (time) => (this.isNow(time) ? '{now}' : time));
  }

  /** A whole minute is more likely chosen by the user than read from a clock. */
  private isNow(text: string): boolean {
    const time = /^\d+$/.test(text) ? Number(text.padEnd(13, '0')) : Date.parse(text);
    if (time % MINUTE === 0 && text.length !== 10) return false;
    return (
      (time > this.startTime - MINUTE && time < this.startTime + CLOCK_DRIFT) || Math.abs(time - Date.now()) < MINUTE
    );
  }

  private withoutFolder(path: string): string {
    const folder = this.folders.find((candidate) => path.startsWith(candidate));
    return folder ? path.slice(folder.length - 1) : path;
  }
}

export function isCacheBuster([name, value]: Field): boolean {
  return (
    CACHE_BUSTER.test(name) ||
    (MAYBE_BUSTER.test(name) && TIME_OR_RANDOM.test(value)) ||
    (!value && TIME_OR_RANDOM.test(name))
  );
}

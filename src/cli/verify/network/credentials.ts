// A context made from a saved state starts with the cookies and tokens of that time. The server may have replaced them since.
import { type Answer, cookieHeader, cookiesSent, cookiesSet, fieldsOf, type Question } from './messages.js';

const ACCESS_TOKEN = /^((access|id|auth)[-_]?)?token$|^(access|jwt)$/i;
const REFRESH_TOKEN = /^refresh([-_]?token)?$/i;
const MIN_TOKEN_LENGTH = 6;

/** What one side's server has issued to one user. */
export class Credentials {
  readonly refreshTokens = new Set<string>();
  /** By cookie name or token kind: the values that have been replaced, and the newest. */
  private readonly cookies = new Map<string, { old: Set<string>; newest: string }>();
  private readonly tokens = new Map<string, { old: Set<string>; newest: string }>();

  noteCookies(question: Question, answer: Answer): void {
    const sent = new Map(cookiesSent(question.headers));
    for (const [name, newest] of cookiesSet(answer.headers)) {
      const previous = sent.get(name);
      if (!previous || !newest || previous === newest || answer.status >= 400) continue;
      const old = this.cookies.get(name)?.old ?? new Set();
      this.cookies.set(name, { old: old.add(previous), newest });
    }
  }

  /** For the answer to a sign-in or a renewal. */
  noteTokens(question: Question, answer: Answer): void {
    const sent = fieldsOf(question);
    for (const [name, newest] of fieldsOf(answer)) {
      const isRefresh = REFRESH_TOKEN.test(name);
      if ((!isRefresh && !ACCESS_TOKEN.test(name)) || newest.length < MIN_TOKEN_LENGTH) continue;
      const known = this.tokens.get(name);
      const old = known?.old.add(known.newest) ?? new Set<string>();
      if (isRefresh) {
        this.refreshTokens.add(newest);
        for (const [key, value] of sent)
          if (REFRESH_TOKEN.test(key) && value.length >= MIN_TOKEN_LENGTH) old.add(value);
      }
      this.tokens.set(name, { old, newest });
    }
  }

  /** The request with the newest of each cookie and token. Only a renewal has its body changed. */
  update(question: Question, isRenewal: boolean): Question {
    const headers = { ...question.headers };
    const replaced = new Map<string, string>();
    for (const { old, newest } of this.tokens.values()) for (const value of old) replaced.set(value, newest);
    const cookies = cookiesSent(headers).map(([name, value]): [string, string] => {
      const known = this.cookies.get(name);
      if (!known?.old.has(value)) return [name, value];
      replaced.set(value, known.newest);
      return [name, known.newest];
    });
    if (cookies.length) headers['cookie'] = cookieHeader(cookies);
    for (const [name, value] of Object.entries(headers)) {
      if (/auth|token|srf/.test(name)) headers[name] = value.replace(/\S+$/, (token) => replaced.get(token) ?? token);
    }
    if (!isRenewal || !question.body) return { ...question, headers };

    let text = question.body.toString();
    const encode = headers['content-type']?.includes('urlencoded') ? encodeURIComponent : String;
    for (const [, value] of fieldsOf(question)) {
      const newest = replaced.get(value);
      if (newest) text = text.replace(encode(value), () => encode(newest));
    }
    return { ...question, headers, body: Buffer.from(text) };
  }
}

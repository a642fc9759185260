// A context made from a saved state starts with the cookies and tokens of that time. The server may have replaced them since.
import { type Answer, cookieHeader, cookiesSent, cookiesSet, type Field, fieldsOf, type Question } from './messages.js';

const ACCESS_TOKEN = /^((access|id|auth)[-_]?)?token$|^(access|jwt)$/i;
const REFRESH_TOKEN = /^refresh([-_]?token)?$/i;
const SESSION_COOKIE = /sess|sid|auth|token|srf|jwt|remember/i;
const RANDOM_LENGTH = 16;

/** What one side's server has issued to one user. */
export class Credentials {
  readonly refreshTokens = new Set<string>();
  /** The token that this side last sent. */
  private bearer: string | undefined;

  /** `successors` gives the value that replaced an old one. The sides share it, since they may start from one saved state. */
  constructor(private readonly successors: Map<string, string>) {}

  noteCookies(question: Question, answer: Answer): void {
    const sent = new Map(cookiesSent(question.headers));
    for (const [name, value] of cookiesSet(answer.headers)) {
      const isCredential = SESSION_COOKIE.test(name) || value.length >= RANDOM_LENGTH;
      if (isCredential && answer.status < 400) this.replace(sent.get(name), value);
    }
  }

  noteSignIn(answer: Answer): void {
    for (const [name, value] of fieldsOf(answer)) if (REFRESH_TOKEN.test(name)) this.refreshTokens.add(value);
  }

  noteRenewal(question: Question, answer: Answer): void {
    this.noteSignIn(answer);
    const issued = fieldsOf(answer);
    const valueOf = (fields: Field[], name: RegExp): string | undefined => fields.find(([key]) => name.test(key))?.[1];
    this.replace(valueOf(fieldsOf(question), REFRESH_TOKEN), valueOf(issued, REFRESH_TOKEN));
    this.replace(this.bearer, valueOf(issued, /^access/i) ?? valueOf(issued, ACCESS_TOKEN));
  }

  /** The request with the newest of each cookie and token. Only a renewal has its body changed. */
  update(question: Question, isRenewal: boolean): Question {
    const headers = { ...question.headers };
    const cookies = cookiesSent(headers).map(([name, value]): Field => [name, this.newest(value)]);
    if (cookies.length) headers['cookie'] = cookieHeader(cookies);
    for (const [name, value] of Object.entries(headers)) {
      if (/auth|token|srf/.test(name)) headers[name] = value.replace(/\S+$/, (token) => this.newest(token));
    }
    if (!isRenewal)
      this.bearer = /^(?:bearer|token|jwt) +(\S+)$/i.exec(headers['authorization'] ?? '')?.[1] ?? this.bearer;
    if (!isRenewal || !question.body) return { ...question, headers };

    let text = question.body.toString();
    const encode = headers['content-type']?.includes('urlencoded') ? encodeURIComponent : String;
    for (const [name, value] of fieldsOf(question)) {
      if (REFRESH_TOKEN.test(name)) text = text.replace(encode(value), () => encode(this.newest(value)));
    }
    return { ...question, headers, body: Buffer.from(text) };
  }

  private newest(value: string): string {
    let newest = value;
    for (let next = this.successors.get(newest); next; next = this.successors.get(newest)) newest = next;
    return newest;
  }

  private replace(old: string | undefined, value: string | undefined): void {
    if (!old || !value) return;
    // The new value has no successor, so no chain can become a circle.
    this.successors.delete(value);
    const last = this.newest(old);
    if (last !== value) this.successors.set(last, value);
  }
}

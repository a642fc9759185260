// Decides where each answer comes from: a side's files, the recording, a server, or none of them.
import type { VerifyResult } from '../result.js';
import type { Credentials } from './credentials.js';
import { notRecorded, redirectPage, refusal, withheldPage, writeAnswer } from './local-answers.js';
import { type Answer, cookiesSent, failure, isFromScript, isRedirect, type Question, withCookies } from './messages.js';
import { type Exchange, type Recording, RENEWAL_STAGE } from './recording.js';
import { isFile, isJsonp, isRead, isRenewal, isStream, isTemplate } from './request-kinds.js';
import { isCacheBuster, type RequestLines } from './request-lines.js';
import type { Secrets } from './secrets.js';
import { send } from './upstream.js';

/** A request for data that takes longer counts as a long poll, and is never answered. */
export const DATA_LIMIT = 10_000;
/** A development server may have to build a file first. */
const FILE_LIMIT = 60_000;
const SIGN_IN_LIMIT = 30_000;

export type Cause = VerifyResult['withheld'][number]['cause'];

/** What all contexts of one user on one side share. */
export interface Visitor {
  user: string;
  isReplay: boolean;
  recording: Recording;
  secrets: Secrets;
  lines: RequestLines;
  credentials: Credentials;
  files: Map<string, Promise<Answer>>;
  /** The sides on which this user has begun to sign in. */
  signedIn: Set<Visitor>;
  isListed(url: string): boolean;
  isExcluded(url: string, method: string): boolean;
  isAllowedWrite(url: string, method: string): boolean;
  withhold(request: string, cause: Cause): void;
  noteUnanswered(request: string, cause: string): void;
}

export interface Outcome {
  answer: Answer;
  /** Missing if the request is not compared. */
  line?: string | undefined;
  exchange?: Exchange;
}

function troubleWith({ failure, status }: Answer): string | undefined {
  if (failure) return failure === 'hangs' ? 'got no answer in time' : 'failed';
  return status >= 500 ? `was answered with ${status}` : undefined;
}

/** Serves one browser context. */
export class Gateway {
  /** While signing in: how many of its writes have been answered. */
  private stage: number | undefined;
  private readonly recordedHere: string[] = [];

  constructor(private readonly visitor: Visitor) {}

  beginSignIn(): void {
    const { recording, signedIn, isReplay } = this.visitor;
    if (!isReplay) {
      if (!signedIn.has(this.visitor)) recording.moveToSignIn(signedIn.size ? this.recordedHere : undefined);
      recording.forgetUnauthorized();
    }
    signedIn.add(this.visitor);
    this.stage = 0;
  }

  endSignIn(): void {
    this.stage = undefined;
  }

  async answer(question: Question): Promise<Outcome> {
    this.visitor.secrets.learnFromHeaders(question.headers);
    const outcome = await this.choose(question);
    if (!isRedirect(outcome.answer)) return outcome;
    const target = new URL(outcome.answer.headers['location'] ?? '', question.url).href;
    const isShared = outcome.exchange && outcome.exchange.question !== question;
    const url = isShared ? this.visitor.lines.onThisSide(target) : target;
    const isRefused = this.refuse({ type: 'document', method: 'GET', url, headers: {} });
    return { ...outcome, answer: isRefused ? withheldPage() : redirectPage(url, outcome.answer) };
  }

  private async choose(question: Question): Promise<Outcome> {
    const { lines, isExcluded, isListed } = this.visitor;
    const { url, method, type } = question;
    if (isStream(question)) {
      this.refuse(question);
      return { answer: failure('hangs') };
    }
    const asksForFile = isRead(question) && isFile(question, lines.isOfApp(url));
    const isCompared =
      isFromScript(question) || isJsonp(question) || !isRead(question) || (type === 'document' && !isListed(url));
    const line = isCompared && !isExcluded(url, method) ? lines.line(question) : undefined;
    const refused = this.refuse(question);
    if (refused) return { answer: refused, line };
    if (asksForFile) return { answer: await this.file(question) };
    if (this.isRenewal(question)) return { answer: await this.renew(question) };

    const outcome = await this.data(question);
    const trouble = troubleWith(outcome.answer);
    if (trouble) this.visitor.noteUnanswered(lines.path(question), trouble);
    return outcome.exchange?.isTemplate ? { answer: await this.file(question) } : { ...outcome, line };
  }

  /** The local answer to a request that must not leave. Every hop of a redirect comes through here too. */
  private refuse(question: Question): Answer | undefined {
    const { lines, isExcluded, isListed, isAllowedWrite, withhold } = this.visitor;
    const { url, method } = question;
    let cause: Cause;
    if (isExcluded(url, method)) cause = 'excluded';
    else if (!isListed(url)) cause = 'other-origin';
    else if (isRead(question) || this.stage !== undefined || isAllowedWrite(url, method) || this.isRenewal(question))
      return undefined;
    else cause = 'write';
    withhold(lines.path(question), cause);
    return isRead(question) ? refusal(question) : writeAnswer(question);
  }

  private isRenewal(question: Question): boolean {
    const path = this.visitor.lines.path(question).replace(/^\S+ (\w+:\/\/[^/]+)?/, '');
    return (
      this.stage === undefined &&
      isFromScript(question) &&
      isRenewal(question, path, this.visitor.credentials.refreshTokens)
    );
  }

  private async send(asked: Question, limit: number): Promise<Answer> {
    const { credentials, secrets } = this.visitor;
    const question = this.stage === undefined ? credentials.update(asked, this.isRenewal(asked)) : asked;
    const answer = await send(question, limit, (hop) => this.refuse(hop));
    credentials.noteCookies(question, answer);
    secrets.learnFromRequest(question);
    secrets.learnFromAnswer(answer);
    return answer;
  }

  private async file(question: Question): Promise<Answer> {
    const { files } = this.visitor;
    const url = new URL(question.url);
    const query = [...url.searchParams].filter((param) => !isCacheBuster(param));
    const key = JSON.stringify([
      question.method,
      url.origin,
      url.pathname,
      query,
      question.type === 'document',
      question.headers['range'],
    ]);
    const isSigningIn = this.stage !== undefined;
    const known = isSigningIn && question.type === 'document' ? undefined : files.get(key);
    if (known) return known;

    const pending = this.send(question, FILE_LIMIT).then((answer) => (answer.failure ? failure('failed') : answer));
    files.set(key, pending);
    const answer = await pending;
    const { 'cache-control': caching = '', vary = '', 'set-cookie': cookies } = answer.headers;
    const isPersonal = question.type === 'document' || /private|no-store|cookie|authorization/i.test(caching + vary);
    const isStable = answer.status < 300 ? !answer.failure : answer.status === 404;
    // A page that sets a cookie has to do so in each new context.
    if (!isStable || (isPersonal && isSigningIn) || (cookies && question.type === 'document')) {
      files.delete(key);
      return answer;
    }
    const kept = { ...answer, isUnchanging: true };
    files.set(key, Promise.resolve(withCookies(kept, () => false)));
    return kept;
  }

  private async exchange(question: Question, line: string, limit: number): Promise<Exchange> {
    const { user, lines } = this.visitor;
    const answer = await this.send(question, limit);
    return { user, line, question, answer, isTemplate: lines.isOfApp(question.url) && isTemplate(question, answer) };
  }

  private async data(question: Question): Promise<Outcome> {
    const { recording, lines, isReplay, signedIn } = this.visitor;
    const isBeforeSignIn = isReplay && recording.hasSignIn && !signedIn.size;
    if (this.stage !== undefined || isBeforeSignIn) return this.signIn(question);

    const line = lines.line(question);
    const known = await recording.find(line);
    if (isReplay && !known) return this.missing(question);
    // The other side may have asked during the wait above.
    const shared = known ?? recording.find(line);
    if (!shared) {
      this.recordedHere.push(line);
      const exchange = await recording.add(line, this.exchange(question, line, DATA_LIMIT));
      return { answer: exchange.answer, exchange };
    }
    // Another context's cookie must not replace one that this context has.
    const exchange = await shared;
    const held = new Map(cookiesSent(question.headers));
    return { answer: withCookies(exchange.answer, (name) => !held.has(name)), exchange };
  }

  /** Each side signs in for itself. What is recorded of that serves only a replay. */
  private async signIn(question: Question): Promise<Outcome> {
    const { recording, lines, isReplay, credentials } = this.visitor;
    this.visitor.secrets.learnFromRequest(question);
    const stage = this.stage ?? 0;
    const line = lines.line(question, true);
    const exchange = isReplay
      ? (recording.findInSignIn(line, stage, true) ??
        (await recording.find(line)) ??
        recording.findInSignIn(line, stage, false))
      : { ...(await this.exchange(question, line, isRead(question) ? DATA_LIMIT : SIGN_IN_LIMIT)), signInStage: stage };
    if (!exchange) return this.missing(question);
    if (!isReplay) recording.addToSignIn(exchange);
    if (!isRead(question)) {
      credentials.noteSignIn(exchange.answer);
      if (this.stage !== undefined) this.stage = Math.max(this.stage, exchange.signInStage ?? 0) + 1;
    }
    return { answer: exchange.answer, exchange };
  }

  /** A renewal goes on with signing in. It is not compared, since only the side that met the expired token makes it. */
  private async renew(question: Question): Promise<Answer> {
    const { recording, lines, isReplay, credentials } = this.visitor;
    const line = lines.line(question, true);
    if (isReplay) return (recording.findInSignIn(line, Infinity, false) ?? this.missing(question)).answer;
    const exchange = await this.exchange(question, line, SIGN_IN_LIMIT);
    recording.addToSignIn({ ...exchange, signInStage: RENEWAL_STAGE });
    if (exchange.answer.status >= 200 && exchange.answer.status < 300) {
      credentials.noteRenewal(question, exchange.answer);
      recording.forgetUnauthorized();
    }
    return exchange.answer;
  }

  private missing(question: Question): Outcome {
    this.visitor.withhold(this.visitor.lines.path(question), 'not-recorded');
    return { answer: notRecorded() };
  }
}

import { createBackend, isTransient } from './backend.js';
import { withTabLock } from './lock.js';
import { claimsOf, isRecord, namesOf, toRecord } from './record.js';
import type { SessionRecord } from './record.js';
import { openSlot } from './storage.js';
import type { Slot } from './storage.js';
import { JOIN_WAIT_MS, shareRecord } from './tabs.js';
import type { Claims, EndReason, Headers, SessionAnswer, SessionHost, SessionSettings, SessionUser } from './types.js';
import { isUnder } from './urls.js';

/** A tab that renewed keeps the lock this long, so that the others hear of the new token before they may try. */
const LOCK_LINGER_MS = 5000;
/** Timers stand still while a machine sleeps, and overflow after 24 days. */
const LONGEST_TIMER_MS = 60_000;

export interface Account {
  readonly signedIn: boolean;
  readonly user: SessionUser | undefined;
  /** The payload of a JWT. The browser does not verify it. */
  readonly claims: Claims | undefined;
  readonly token: string | undefined;
  /** Why the last session ended, until the next one starts. */
  readonly endReason: EndReason | undefined;
  signIn(credentials: unknown): PromiseLike<SessionUser | undefined>;
  /** Starts a session from an answer that the app got by itself. */
  start(answer: SessionAnswer): void;
  /** Ends the session at once. The promise says whether the server took note. */
  signOut(): PromiseLike<boolean>;
}

/** The session as one request saw it. */
export interface Ticket {
  headers: Headers;
  record: SessionRecord;
}

export interface Session {
  account: Account;
  /** Names who is signed in. It stays the same through renewals, and through a new sign-in of the same user. */
  readonly person: string | undefined;
  /** True if the server could not say who is signed in, so a guest may be none. */
  unsure: boolean;
  /** The name of the header that carries the token. */
  header: string;
  /** Reads the stored session. Gives a promise if the truth has to be asked for. */
  restore(): PromiseLike<unknown> | undefined;
  /** Acts on an expiry that the timer has not noticed yet. Gives a promise while it renews. */
  expire(): PromiseLike<void> | undefined;
  /** Gives nothing for a request that is not the session's business. */
  ticketFor(url: string): Ticket | undefined | PromiseLike<Ticket | undefined>;
  /** Handles a 401. Gives the ticket for the one replay, or nothing. */
  recover(url: string, refused: Ticket, wasReplay: boolean): PromiseLike<Ticket | undefined>;
  /** A value that lasts as long as this tab. */
  tabSlot(name: string): Slot;
  dispose(): void;
}

export function createSession(settings: SessionSettings, host: SessionHost): Session {
  const { storage = 'local', prefix = 'borderpost.', header = 'Authorization', scheme = 'Bearer', cookie } = settings;
  let record: SessionRecord | undefined;
  let claims: Claims | undefined;
  let endReason: EndReason | undefined;
  let endedId: string | undefined;
  /** Goes up with each sign-in and sign-out, so that an answer to an earlier attempt is dropped. */
  let attempt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let renewal: PromiseLike<void> | undefined;
  let wake: (() => void) | undefined;

  const covers = (url: string): boolean =>
    (settings.sendTokenTo ?? [`${location.protocol}//${location.host}/`]).some((base) => isUnder(url, base));
  const headersFor = (url: string, token: string | undefined): Headers =>
    token && covers(url) ? { [header]: `${scheme} ${token}`.trim() } : {};
  const backend = createBackend(settings, host, headersFor);
  const tabs = shareRecord(storage, `${prefix}session`, () => record, receive);
  const msLeft = (): number => (record?.expiresAt ?? Infinity) - Date.now();

  function adopt(next: SessionRecord | undefined, reason?: EndReason): void {
    const last = record;
    record = next;
    claims = claimsOf(next?.token);
    endReason = reason;
    if (!next) endedId = last?.id;
    stopWaiting();
    host.changed(
      last?.id !== next?.id || JSON.stringify(namesOf(last?.user)) !== JSON.stringify(namesOf(next?.user)),
      next?.id,
    );
    expire();
  }

  function commit(next: SessionRecord | undefined, reason?: EndReason): void {
    tabs.write(next);
    adopt(next, reason);
  }

  function receive(next: unknown): void {
    if (!isRecord(next, cookie)) {
      if (record) adopt(undefined, msLeft() > 0 ? 'signed-out' : 'expired');
    } else if (next.id === endedId) {
      // Another tab's renewal crossed our sign-out.
      tabs.write(record);
    } else if (next.id !== record?.id || next.serial > record.serial) adopt(next);
  }

  function isStill(expected: SessionRecord | undefined): boolean {
    tabs.pull();
    return record === expected;
  }

  function stopWaiting(): void {
    wake?.();
    renewal = wake = undefined;
  }

  /** Settles when the record has changed, here or in another tab, or when this attempt met a network failure. */
  function renew(from: SessionRecord, reason: EndReason): PromiseLike<void> {
    if (renewal) return renewal;
    const started = (renewal = host.promise<void>((resolve) => (wake = resolve)));
    const task = (release: () => void): void => {
      if (!isStill(from)) return release();
      (backend.refresh?.({ token: from.token, refreshToken: from.refreshToken }) as PromiseLike<SessionAnswer>)
        .then((answer) => isStill(from) && commit(toRecord(answer, cookie, from)))
        .then(
          undefined,
          (error: unknown) => isStill(from) && (isTransient(error) ? stopWaiting() : commit(undefined, reason)),
        )
        .then(() => setTimeout(release, record === from ? 0 : LOCK_LINGER_MS));
    };
    if (storage === 'memory') task(() => undefined);
    else withTabLock(`${prefix}renewal`, `${from.id}.${from.serial}`, task);
    return started;
  }

  function expire(): PromiseLike<void> | undefined {
    clearTimeout(timer);
    const left = msLeft();
    if (left > 0) {
      if (left < Infinity) timer = setTimeout(expire, Math.min(left, LONGEST_TIMER_MS));
    } else if (backend.refresh) return renew(record as SessionRecord, 'expired');
    else if (isStill(record)) commit(undefined, 'expired');
    return undefined;
  }

  /** A request belongs to the sign-in under which it was made, and never gets a later user's token. */
  const ticket = (url: string, id: string | undefined): Ticket | undefined =>
    record && record.id === id ? { headers: headersFor(url, record.token), record } : undefined;

  function start(answer: SessionAnswer): void {
    const next = toRecord(answer, cookie);
    attempt++;
    commit(next);
  }

  const account: Account = {
    get signedIn() {
      return !!record && (!!backend.refresh || msLeft() > 0);
    },
    get user() {
      return record?.user;
    },
    get claims() {
      return claims;
    },
    get token() {
      return record?.token;
    },
    get endReason() {
      return endReason;
    },
    start,
    signIn(credentials) {
      const mine = ++attempt;
      return host.promise((resolve, reject) => {
        const fail = (text: string): void => reject(new Error(`Borderpost cannot sign in: ${text}.`));
        if (!backend.signIn) return fail("there is nowhere to ask. Set 'signInUrl' or 'backend' in 'session'");
        backend
          .signIn(credentials)
          .then((answer) => {
            if (mine !== attempt) return fail('a sign-out or a newer sign-in came first. Try again');
            start(answer);
            if (record) resolve(record.user);
            else fail("the token has expired. Check this device's clock, or give tokens an 'iat'");
          })
          .then(undefined, reject);
      });
    },
    signOut() {
      tabs.pull();
      const ended = record;
      attempt++;
      if (ended) commit(undefined, 'signed-out');
      return host.promise((resolve) => {
        if (!backend.signOut || !(ended || cookie)) return resolve(true);
        backend.signOut({ token: ended?.token, refreshToken: ended?.refreshToken }).then(
          () => resolve(true),
          () => resolve(false),
        );
      });
    },
  };

  return {
    account,
    get person() {
      return record?.id;
    },
    unsure: false,
    header,
    expire,
    restore() {
      tabs.pull();
      const from = record;
      if (backend.restore && (cookie || !from)) {
        const unchanged = (): boolean => !attempt && isStill(from);
        return backend
          .restore()
          .then((answer) => unchanged() && commit(toRecord(answer, cookie, from)))
          .then(
            undefined,
            (error: unknown) => from && unchanged() && !isTransient(error) && commit(undefined, 'expired'),
          );
      }
      if (from || !tabs.join()) return renewal;
      return host.promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, JOIN_WAIT_MS);
      });
    },
    ticketFor(url) {
      tabs.pull();
      const isOwn = (own: string | undefined): boolean => !!own && isUnder(url, own) && isUnder(own, url);
      if (!record || !covers(url) || isOwn(settings.signInUrl) || isOwn(settings.refreshUrl)) return undefined;
      const { id } = record;
      return (expire() ?? renewal)?.then(() => ticket(url, id)) ?? ticket(url, id);
    },
    recover: (url, { record: refused }, wasReplay) =>
      host.promise((resolve) => {
        const replay = (): void => resolve(wasReplay || record === refused ? undefined : ticket(url, refused.id));
        if (isStill(refused)) {
          if (backend.refresh && !wasReplay) return void renew(refused, 'rejected').then(replay);
          commit(undefined, 'rejected');
        }
        replay();
      }),
    tabSlot: (name) => openSlot(storage === 'memory' ? storage : 'session', prefix + name),
    dispose() {
      clearTimeout(timer);
      tabs.close();
    },
  };
}

import { misuse } from '../common/misuse.js';
import { inOwnForm, namesAnother, toRecord } from './answer.js';
import { createBackend } from './backend.js';
import { claimsOf, identityOf, isKnown, isSessionRecord, namesOf } from './record.js';
import type { SessionRecord } from './record.js';
import { createRestore } from './restore.js';
import { createRevoker } from './revoke.js';
import { openSlot } from './storage.js';
import type { Slot } from './storage.js';
import { JOIN_WAIT_MS, shareRecord } from './tabs.js';
import { openTerm } from './term.js';
import type { Term, TermKeeper } from './term.js';
import { createTickets } from './tickets.js';
import type { Tickets } from './tickets.js';
import type {
  Claims,
  EndReason,
  Headers,
  SessionAnswer,
  SessionChange,
  SessionHost,
  SessionSettings,
  SessionUser,
} from './types.js';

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
  /** Replaces the token or the user within the same sign-in. False if that sign-in has ended. */
  update(answer: SessionAnswer): boolean;
  /** Ends the session at once. The promise says whether the server took note. */
  signOut(): PromiseLike<boolean>;
}

export interface Session extends Tickets {
  account: Account;
  /** Names who is signed in. It stays the same through renewals, and through a new sign-in of the same user. */
  person: string | undefined;
  /** True while the app is handed an answer that was asked for by someone who has left since. */
  answersFormerUser: boolean;
  /** The name of the header that carries the token. */
  header: string;
  /** Reads the stored session. Gives a promise if the truth has to be asked for. */
  restore(): PromiseLike<unknown> | undefined;
  /** Acts on an expiry that the timer has not noticed yet. Gives a promise while it renews. */
  expire(): PromiseLike<void> | undefined;
  /** Call as a request sets out, and call what it gives as its answer goes to the app. */
  trackAnswer(): () => void;
  /** A value that lasts as long as this tab. */
  tabSlot(name: string): Slot;
  dispose(): void;
}

const textOf = JSON.stringify;

function changeBetween(last: SessionRecord | undefined, next: SessionRecord | undefined): SessionChange {
  if (!last || last.id !== next?.id) return 'sign-in';
  if (textOf(namesOf(last.user).sort()) !== textOf(namesOf(next.user).sort())) return 'rights';
  return textOf(last.user) === textOf(next.user) ? 'token' : 'user';
}

export function createSession(settings: SessionSettings, host: SessionHost): Session {
  const { storage = 'local', prefix = 'borderpost.', header = 'Authorization', scheme, server, cookie } = settings;
  let record: SessionRecord | undefined;
  let term: Term | undefined;
  let claims: Claims | undefined;
  let endReason: EndReason | undefined;
  /** Goes up with each sign-in and sign-out, begun or done, so that an answer to an earlier question is dropped. */
  let turn = 0;
  let signOutTurn: number | undefined;
  let joined: (() => void) | undefined;

  function headersFor(token: string | undefined): Headers {
    const usual = server === 'django' && !claimsOf(token) ? 'Token' : 'Bearer';
    return token ? { [header]: `${scheme ?? usual} ${token}`.trim() } : {};
  }
  const backend = createBackend(settings, host, headersFor);
  const revoke = createRevoker(settings, backend, host);
  const tabs = shareRecord(storage, prefix, () => record, receive);
  const read = (answer: unknown, renewed?: SessionRecord): SessionRecord =>
    toRecord(answer, settings, host.report, renewed);
  const expire = (): PromiseLike<void> | undefined => (tabs.pull(), term?.check());

  /** The one place where the session changes. */
  function adopt(next: SessionRecord | undefined, reason?: EndReason): void {
    const change = changeBetween(record, next);
    if (next && change === 'sign-in') backend.cancelSignIn();
    // An app may start the same session again, as a root resolve does at each reload.
    if (change === 'sign-in' && textOf([record?.token, record?.user]) !== textOf([next?.token, next?.user])) {
      const identity = identityOf(next ?? {});
      session.person = identity.some(isKnown) ? textOf(identity) : next?.id;
    }
    if (change === 'sign-in' || record?.serial !== next?.serial) {
      term?.close();
      term = next && openTerm(next, keeper, backend, tabs, host);
    }
    record = next;
    claims = claimsOf(next?.token);
    endReason = reason;
    session.answersFormerUser = false;
    joined?.();
    host.changed(change);
    term?.check();
  }

  function commit(next: SessionRecord | undefined, reason?: EndReason): void {
    tabs.write(next);
    adopt(next, reason);
  }

  function receive(next: unknown): void {
    if (!isSessionRecord(next, cookie)) {
      if (!record) return;
      turn++;
      adopt(undefined, term?.isSpent() ? 'expired' : 'signed-out');
    } else if (next.id !== record?.id || (next.serial >= record.serial && textOf(next) !== textOf(record))) adopt(next);
  }

  /** The server has just issued what a sign-out was meant to revoke, or a cookie that may be another user's. */
  function discard(answer: unknown): void {
    if (turn === signOutTurn) void revoke(inOwnForm(answer, settings));
    else if (cookie && record) void askWhoIsSignedIn();
  }

  const keeper: TermKeeper = {
    renewed: (answer) =>
      commit(read(answer, record && namesAnother(inOwnForm(answer, settings), record) ? undefined : record)),
    discard,
    end: (reason) => commit(undefined, reason),
  };

  const askWhoIsSignedIn = createRestore(settings, backend, host, {
    ...keeper,
    now: () => (tabs.pull(), { turn, term }),
  });

  /** A page from the back/forward cache has heard nothing while it was away. */
  function catchUp({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    void expire();
    tabs.join();
    if (cookie) void askWhoIsSignedIn();
  }
  addEventListener('pageshow', catchUp);

  function start(answer: unknown): void {
    const next = read(answer);
    tabs.pull();
    turn++;
    commit(next);
  }

  const account: Account = {
    get signedIn() {
      return !!term && (!!backend.refresh || !term.isSpent());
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
    update(answer) {
      tabs.pull();
      const { token, refreshToken, expiresIn } = inOwnForm(answer, settings);
      if (!record || session.answersFormerUser || namesAnother({ token }, record)) return false;
      const next = read({ ...answer, token: token ?? record.token }, record);
      // With the same tokens the term goes on, and so does a renewal that is under way.
      commit([token, refreshToken, expiresIn].some(isKnown) ? next : { ...record, user: next.user });
      return true;
    },
    signIn(credentials) {
      const myTurn = ++turn;
      backend.cancelSignIn();
      return host.promise((resolve, reject) => {
        const fail = (cause: string, remedy: string): void => reject(misuse('sign in', cause, remedy));
        if (!backend.signIn) return fail('there is nowhere to ask', "Set 'signInUrl' or 'backend' in 'session'");
        backend
          .signIn(credentials)
          .then((answer) => {
            if (myTurn !== turn)
              return (discard(answer), fail('a sign-out or a newer sign-in came first', 'Try again'));
            start(answer);
            if (record) resolve(record.user);
            else fail('the token has expired', "Check this device's clock, or give tokens an 'iat'");
          })
          .then(undefined, reject);
      });
    },
    signOut() {
      tabs.pull();
      const [ended, hasEnded] = [record, term?.isSpent()];
      signOutTurn = ++turn;
      commit(undefined, ended ? 'signed-out' : endReason);
      return ended || cookie ? revoke(ended ?? {}, hasEnded) : host.promise((resolve) => resolve(true));
    },
  };

  const session: Session = {
    ...createTickets(
      settings,
      host,
      () => (tabs.pull(), term),
      () => session.person,
      headersFor,
      () => keeper.end('rejected'),
    ),
    account,
    person: undefined,
    answersFormerUser: false,
    header,
    expire,
    restore() {
      tabs.pull();
      const mayJoin = tabs.join();
      if (backend.restore && (cookie || !record)) return askWhoIsSignedIn();
      if (record || !mayJoin) return term?.check();
      return host.promise<void>((resolve) => setTimeout((joined = resolve), JOIN_WAIT_MS));
    },
    trackAnswer() {
      const asker = session.person;
      return () => {
        tabs.pull();
        session.answersFormerUser = !!asker && asker !== session.person;
        // The app's callbacks have all run by the next task.
        if (session.answersFormerUser) setTimeout(() => (session.answersFormerUser = false));
      };
    },
    tabSlot: (name) => openSlot(storage === 'memory' ? storage : 'session', prefix + name),
    dispose() {
      turn++;
      term?.close();
      tabs.close();
      removeEventListener('pageshow', catchUp);
    },
  };
  return session;
}

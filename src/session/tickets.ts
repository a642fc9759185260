import type { MaybePromise } from '../common/maybe-async.js';
import { misuse } from '../common/misuse.js';
import type { Term } from './term.js';
import type { Headers, SessionHost, SessionSettings } from './types.js';
import { isUnder } from './urls.js';

/**
 * How long a request waits for a renewal before it tries its luck. The renewal may be waiting for this very request,
 * if an interceptor or a backend made it, and a public page's template needs no token at all.
 */
const PATIENCE_MS = 1000;
/** What the app gets in place of a 401 that a renewal could not cure, and that says nothing about the session. */
export const UNAVAILABLE = 503;
/** Such as `api.example.com` or `localhost:8080/api`, which a browser takes for a path. */
const BARE_HOST = /^(localhost|[\w-]+(\.[\w-]+)+|[\w.-]+:\d+)(\/|$)/;

/** The session as one request saw it. */
export interface Ticket {
  headers: Headers;
  term: Term;
  /** `impatient` set out during a renewal. A `replay` has a token that is fresh, so its 401 is final. */
  kind?: 'impatient' | 'replay';
}

export interface Tickets {
  /** Gives nothing for a request that is not the session's business, or whose `asker` is no longer signed in. */
  ticketFor(url: string, method?: string, asker?: string): MaybePromise<Ticket | undefined>;
  /** Handles a 401. Gives the ticket for another try, `UNAVAILABLE`, or nothing if the 401 stands. */
  recover(refused: Ticket): PromiseLike<Ticket | typeof UNAVAILABLE | undefined>;
}

export function createTickets(
  settings: SessionSettings,
  host: SessionHost,
  currentTerm: () => Term | undefined,
  person: () => string | undefined,
  headersFor: (token: string | undefined) => Headers,
  reject: () => void,
): Tickets {
  for (const entry of settings.sendTokenTo ?? []) {
    if (BARE_HOST.test(entry)) {
      host.report(misuse(`send the token to '${entry}'`, 'it reads as a path', "Start it with 'https://' or '/'"));
    }
  }

  /** A request belongs to the sign-in under which it was made, and never gets a later user's token. */
  function issue({ record: { id } }: Term, kind?: Ticket['kind']): MaybePromise<Ticket | undefined> {
    const ticket = (): Ticket | undefined => {
      const term = currentTerm();
      if (term?.record.id !== id) return undefined;
      return { term, headers: headersFor(term.record.token), kind: term.isSpent() ? 'impatient' : kind };
    };
    const renewal = currentTerm()?.check();
    if (!renewal) return ticket();
    return host.promise((resolve) => (renewal.then(resolve), setTimeout(resolve, PATIENCE_MS))).then(ticket);
  }

  return {
    ticketFor(url, method = 'GET', asker = person()) {
      const term = currentTerm();
      // The app's own sign-in or renewal needs no token, and its 401 is about the credentials.
      const isOwn = (own: string | undefined): boolean =>
        !!own && isUnder(url, own) && isUnder(own, url) && url.includes(own.split('?')[1] ?? '');
      const bases = settings.sendTokenTo ?? [`${location.protocol}//${location.host}/`];
      if (!term || (asker && asker !== person()) || !bases.some((base) => isUnder(url, base))) return undefined;
      return /^post$/i.test(method) && [settings.signInUrl, settings.refreshUrl].some(isOwn) ? undefined : issue(term);
    },
    recover: ({ term, kind }) =>
      host.promise((resolve) => {
        const settle = (): void =>
          resolve(term.lasts() ? UNAVAILABLE : kind === 'replay' ? undefined : issue(term, 'replay'));
        if (term.lasts() && kind === 'replay') reject();
        const renewal = term.lasts() && term.check(true);
        if (!renewal) return settle();
        renewal.then(settle);
        // If the renewal does wait for this request, the spent token is what stands in the way.
        if (kind) setTimeout(() => host.awaitsServer() || resolve({ term, headers: {} }), PATIENCE_MS);
      }),
  };
}

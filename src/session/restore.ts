import { isRecord } from '../common/misuse.js';
import { inOwnForm, toRecord } from './answer.js';
import type { Backend } from './backend.js';
import { backOff, isPage, isRefusal } from './failure.js';
import { identityOf, isKnown } from './record.js';
import type { Term, TermKeeper } from './term.js';
import type { SessionHost, SessionSettings } from './types.js';

/** A gateway that redirects guests to another origin looks like a lost network, and would do so for ever. */
const MOST_RETRIES = 5;

interface RestoreKeeper extends TermKeeper {
  now(): { turn: number; term: Term | undefined };
}

/** Gives the function that asks the server who is signed in. Its answer counts only if nobody signed in or out since. */
export function createRestore(
  settings: SessionSettings,
  backend: Backend,
  host: SessionHost,
  keeper: RestoreKeeper,
): () => PromiseLike<unknown> | undefined {
  function ask(failures = 0): PromiseLike<unknown> | undefined {
    const { turn, term } = keeper.now();
    function stands(): boolean {
      const now = keeper.now();
      return now.turn === turn && now.term?.record.id === term?.record.id;
    }

    function take(answer: unknown): void {
      const { user, token } = inOwnForm(answer, settings);
      if (!stands()) return;
      if (settings.cookie ? user : token) return keeper.renewed(answer);
      // A page may come from a gateway, and says nothing about the session.
      if (term && !isPage(answer)) keeper.end('expired');
      // `{ user: null }` is a plain no. A page, or a user in another form, throws the message that says so.
      const isPlainNo = isRecord(answer) ? !identityOf({ user: { name: user, ...answer } }).some(isKnown) : !answer;
      if (!isPlainNo) toRecord(answer, settings, host.report);
    }

    function fail(failure: unknown): unknown {
      if (!isRefusal(failure)) {
        const pause = backOff('restore the session', failure, failures, host.report);
        return failures < MOST_RETRIES && setTimeout(() => stands() && ask(failures + 1), pause);
      }
      // A second cookie may still renew the first.
      return stands() && term?.lasts() && (backend.refresh ? term.check(true) : keeper.end('expired'));
    }

    return backend.restore?.().then(take, fail).then(undefined, host.report);
  }
  return ask;
}

import { misuse } from '../common/misuse.js';
import { BACKEND_TIMEOUT_MS } from './backend.js';
import type { Backend } from './backend.js';
import { backOff, isRefusal, retryAfter } from './failure.js';
import type { SessionRecord } from './record.js';
import type { SharedRecord } from './tabs.js';
import type { EndReason, SessionHost } from './types.js';

/** A tab that renewed keeps the lock this long, so that the others hear of the new token before they may try. */
const LOCK_LINGER_MS = 5000;
/** Timers stand still while a machine sleeps, and overflow after 24 days. */
const LONGEST_TIMER_MS = 60_000;
/** A token that is its own proof is renewed this long before it ends. A hidden tab's timers may be a minute late. */
const EARLY_MS = 120_000;
/** A server that does not extend its token would otherwise be asked ever faster. */
const SHORTEST_EARLY_LIFE_MS = 1000;

/**
 * The time for which one token of one sign-in is the session's. Each request and each renewal belongs to a term, and
 * what it brings back counts only while that term lasts. A renewal, another sign-in or an end makes it `over`.
 *
 *     idle -> renewing -> over
 *               ^   v
 *           backing-off
 */
export interface Term {
  readonly record: SessionRecord;
  /** Looks at what other tabs have stored first. */
  lasts(): boolean;
  /** True once the token has expired, or the API has refused it. */
  isSpent(): boolean;
  /** Acts on the clock, or on a 401. Gives a promise while a spent token is being renewed. */
  check(wasRefused?: boolean): PromiseLike<void> | undefined;
  close(): void;
}

/** What a term can do to the session. */
export interface TermKeeper {
  /** Throws for an answer that cannot be used. */
  renewed(answer: unknown): void;
  /** Takes the answer that came for a term that was over. */
  discard(answer: unknown): void;
  end(reason: EndReason): void;
}

export function openTerm(
  record: SessionRecord,
  keeper: TermKeeper,
  { refresh }: Backend,
  tabs: SharedRecord,
  host: SessionHost,
): Term {
  const { expiresAt = Infinity, token, refreshToken } = record;
  const life = expiresAt - Date.now();
  const isOwnProof = refresh && !refreshToken && life > SHORTEST_EARLY_LIFE_MS;
  let state: 'idle' | 'renewing' | 'backing-off' | 'over' = 'idle';
  let dueAt = expiresAt - (isOwnProof ? Math.min(life / 2, EARLY_MS) : 0);
  let refused = false;
  let failures = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let renewal: PromiseLike<void> | undefined;
  let wake: (() => void) | undefined;

  const lasts = (): boolean => (tabs.pull(), state !== 'over');
  const isSpent = (): boolean => refused || expiresAt <= Date.now();

  function enter(next: typeof state, nextDueAt = Infinity): void {
    state = next;
    dueAt = nextDueAt;
    wake?.();
    renewal = wake = undefined;
    schedule();
  }

  function schedule(): void {
    clearTimeout(timer);
    if (dueAt < Infinity) timer = setTimeout(check, Math.min(dueAt - Date.now(), LONGEST_TIMER_MS));
  }

  function fail(failure: unknown, wasEarly: boolean): void {
    if (!isRefusal(failure)) {
      const pause = backOff('renew the session', failure, failures++, host.report);
      // One failure may be bad luck, so the next request may try again at once.
      enter(failures > 1 || retryAfter(failure) ? 'backing-off' : 'idle', Date.now() + pause);
    } else if (wasEarly && !refused)
      enter('idle', expiresAt); // Some servers renew only a token that has ended.
    else keeper.end(refused ? 'rejected' : 'expired');
  }

  function renew(): void {
    enter('renewing');
    const mine = (renewal = host.promise<void>((resolve) => (wake = resolve)));
    tabs.alone(`${record.id}.${record.serial}`, (release) => {
      if (!lasts()) return release();
      const wasEarly = !isSpent();
      const finish = (failure?: unknown): void => {
        clearTimeout(deadline);
        if (lasts() && renewal === mine) fail(failure, wasEarly);
        setTimeout(release, state === 'over' ? LOCK_LINGER_MS : 0);
      };
      const silence = misuse('renew the session', 'no answer came', 'It will try again');
      const deadline = setTimeout(finish, BACKEND_TIMEOUT_MS, silence);
      (refresh?.({ token, refreshToken }) as PromiseLike<unknown>)
        .then((answer) => (lasts() ? keeper.renewed : keeper.discard)(answer))
        .then(finish, finish);
    });
  }

  function check(wasRefused = false): PromiseLike<void> | undefined {
    refused ||= wasRefused;
    if (dueAt > Date.now() && !(state === 'idle' && isSpent())) schedule();
    else if (refresh) renew();
    else if (lasts()) keeper.end(refused ? 'rejected' : 'expired');
    return isSpent() ? renewal : undefined;
  }

  return { record, lasts, isSpent, check, close: () => enter('over') };
}

import { misuse } from '../common/misuse.js';
import type { Session } from '../session/session.js';
import { openSlot } from '../session/storage.js';

/** A page that is back this soon was sent back, and a refusal this soon after that is part of the same round. */
const ROUND_MS = 20_000;
/** After a stop, the refusals that belong to it have passed by then. */
const PAUSE_MS = 2000;

/** What is stored: when the page last left to sign in, and how many times in a row it has. */
interface Trip {
  version: 1;
  at: number;
  count: number;
}

/**
 * Keeps an outside sign-in from looping. Call it once, at start-up, and ask the function that it gives just before each
 * departure: false means stay.
 */
export function outsideSignIn(session: Pick<Session, 'account'>, report: (error: unknown) => void): () => boolean {
  // Not the session's own slot, which under `storage: 'memory'` would not outlive the trip.
  const slot = openSlot('session', 'borderpost.trip');
  const last = slot.read() as Trip | null;
  const arrival = (performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined)?.type;
  let count = last && Date.now() - last.at < ROUND_MS && arrival !== 'back_forward' ? last.count : 0;
  const forget = (): void => void (count = 0);
  if (count) {
    setTimeout(forget, ROUND_MS);
    addEventListener('click', forget, true);
  }

  return () => {
    // A reload or a typed address may be the user's own second try, so it gets one more trip.
    if (count > (document.referrer && arrival !== 'reload' ? 0 : 1) && session.account.endReason !== 'signed-out') {
      slot.write(undefined);
      setTimeout(forget, PAUSE_MS);
      report(misuse('sign in', "the page came back from 'signIn' with no session", "Check the cookie and 'session'"));
      return false;
    }
    const trip: Trip = { version: 1, at: Date.now(), count: count + 1 };
    // A function that only opens a dialog makes no trip.
    addEventListener('pagehide', () => slot.write(trip));
    return true;
  };
}

// Why a spec cannot judge a screen yet, and what its fixture needs.
import { misuse } from '../../common/misuse.js';
import type { App } from '../app/boot.js';
import { describeMove, messageOf } from '../describe-move.js';
import type { Move } from '../move.js';

export interface Obstacle {
  cause: string;
  remedy: string;
}

/** What a spec does when its options are too few to judge the screen. */
export type IfUnready = 'pending' | 'fail';

const MOST_NAMED = 5;
const GIVE_DATA = "Give the fixture a 'recording', 'http' or 'resolves'";

/** The echo of a failed request, as against an exception in the app's code. */
const isFailedRequest = (error: unknown): boolean =>
  typeof (error as { status?: unknown } | null)?.status === 'number' ||
  /^(Possibly unhandled rejection|Borderpost cannot answer)/.test(messageOf(error));

export const exceptionsOf = ({ errors }: Move): unknown[] => errors.filter((error) => !isFailedRequest(error));

export function missingAnswers({ server }: App): Obstacle | undefined {
  const lines = [...new Set(server.unanswered.map(({ method, url }) => `${method} ${url}`))].sort();
  if (!lines.length) return undefined;
  const more = lines.length > MOST_NAMED ? ` and ${lines.length - MOST_NAMED} more` : '';
  const hasTemplate = lines.some((line) => /\.html?(\?|$)/.test(line));
  return {
    cause: `nothing answers ${lines.slice(0, MOST_NAMED).join(', ')}${more}`,
    remedy: hasTemplate ? "Have Karma 'serve' the folder with the app's templates" : GIVE_DATA,
  };
}

/** `hasArrived` says whether the move ended where the spec needs it. */
export function obstacleIn(app: App, move: Move, hasArrived: boolean): Obstacle | undefined {
  const { refusal, failure } = move;
  const missing = missingAnswers(app);
  const blame = (cause: string, remedy: string): Obstacle =>
    missing ? { cause: `${cause}, and ${missing.cause}`, remedy: missing.remedy } : { cause, remedy };
  const ownSignIn = "Give the fixture a 'user', and a 'signIn' function that signs in by the app's own way";
  const giveAll = `${GIVE_DATA}, or the spec its 'params'`;
  if (hasArrived) {
    const [thrown] = exceptionsOf(move);
    return thrown === undefined ? undefined : blame(`the app throws with this data (${messageOf(thrown)})`, giveAll);
  }
  if (refusal && refusal.reason !== 'hook') {
    const { name = '' } = refusal;
    return app.kit?.permits.listDefinitions().includes(name)
      ? { cause: `'${name}' is made by define(), and its check refuses this user`, remedy: ownSignIn }
      : { cause: `the move ${describeMove(move)}`, remedy: "Give the spec a 'user' who may enter" };
  }
  if (failure !== undefined) return blame(`a resolve or a load fails (${messageOf(failure)})`, giveAll);
  const cause = move.state ? `the app's own code leads to '${move.state}'` : "the app's own code stops the move";
  return missing
    ? { cause: `${cause}, and ${missing.cause}`, remedy: `${missing.remedy}, or a 'signIn' function` }
    : { cause, remedy: ownSignIn };
}

let lastTold: string | undefined;

/** Ends the spec, as pending or as failed. */
export function giveUp(state: string, { cause, remedy }: Obstacle, ifUnready: IfUnready | undefined): never {
  const error = misuse(`check '${state}' yet`, cause, remedy);
  const { pending } = globalThis as { pending?: (reason: string) => void };
  if (ifUnready === 'pending' && pending) {
    // Karma's reporters count pending specs, but drop the reason.
    if (lastTold !== error.message) console.warn(`Pending: ${(lastTold = error.message)}`);
    pending(error.message);
  }
  throw error;
}

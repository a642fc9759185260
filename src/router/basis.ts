import type { Params } from '../permits/rule.js';
import type { Authority } from './core.js';

/** One more asking of a question whose earlier answer is on the page. */
export interface Asking {
  /** The current params. Pass them to the checks, so that it is known which of them matter. */
  params: Params;
  /** The earlier answer was for another person, or for other values of the params that were read. */
  outdated: boolean;
  /** True if this answer is only a check's error after a token's renewal, so that the earlier one stands. */
  isHiccup(reason: string | undefined): boolean;
}

/** Keeps track of what the answers to one question rest on. Call the function that it gives before each asking. */
export function trackBasis({ session, realms }: Authority): (params: Params) => Asking {
  let person: string | undefined;
  let read: Params = {};
  let answeredAt = -1;
  return (params) => {
    const outdated = person !== session.person || Object.keys(read).some((id) => read[id] !== params[id]);
    if (outdated) [person, read, answeredAt] = [session.person, {}, -1];
    const mine = read;
    return {
      params: new Proxy(params, { get: (_, id: string) => (mine[id] = params[id]) }),
      outdated,
      isHiccup(reason) {
        const onlyRenewed = answeredAt >= realms.changedAt && answeredAt < realms.version;
        answeredAt = realms.version;
        return onlyRenewed && reason === 'check-failed';
      },
    };
  };
}

import type { JourneyResult } from '../result.js';
import type { Journey } from '../../config/verify-types.js';
import { describeAction, toAction } from './actions.js';
import type { Findings } from './findings.js';
import { handlerKey } from './handlers.js';
import { reasons } from './screen.js';
import type { Reason } from './screen.js';
import { lookAround } from './screen-walk.js';
import type { Tour } from './screen-walk.js';

/** Takes a maintainer's steps on both sides, and compares after each. */
export async function walkJourney(tour: Tour, { name, steps }: Journey, findings: Findings): Promise<JourneyResult> {
  const { pair, handlersRun } = tour;
  const started = performance.now();
  const actions = steps.map(toAction);
  let reason: Reason | undefined;
  let done = 0;
  try {
    for (const action of actions) {
      const outcome = await pair.act(action, done > 0);
      const fellBack = outcome.routers.after?.legacyViews;
      if (fellBack?.length) reason = reasons.fellBack(fellBack);
      else if (outcome.obstacle) {
        const message = `For step ${done + 1}, '${describeAction(action).join()}', the control is ${outcome.obstacle.cause} on both sides.`;
        reason = { code: 'failed', message, remedy: 'Correct the step in the configuration.' };
      }
      if (reason) break;
      done++;
      for (const source of outcome.handlersRun) handlersRun.add(handlerKey(source));
      const fresh = findings.newIn(outcome.differences);
      if (fresh.length) await findings.add(pair.user, actions.slice(0, done), fresh, outcome);
      if (outcome.address !== undefined) await lookAround(tour);
    }
  } catch (error) {
    reason = reasons.failed(error);
  }
  const result = findings.unaccepted.length ? 'different' : reason ? 'unreached' : 'same';
  return {
    name,
    result,
    reason,
    users: [pair.user],
    steps: done,
    seconds: Math.round((performance.now() - started) / 100) / 10,
    findings: findings.list,
  };
}

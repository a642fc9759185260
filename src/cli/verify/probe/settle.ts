import type { CDPSession } from 'playwright-core';
import { callAgent } from './agent-client.js';
import type { Loads } from './loads.js';
import type { Turn } from './page/agent.js';

/** A page that asks again as soon as it is answered is never quiet, so the clock moves on after this many turns. */
const BUSY_TURNS = 40;
const LIMIT_MILLISECONDS = 30_000;

/**
 * The page's clock moves only while nothing is under way. So it does not matter how late an answer really
 * is, and a side that has to load Angular first does everything at the same time as the side that does not.
 */
export function createSettle(session: CDPSession, loads: Loads): (milliseconds?: number) => Promise<void> {
  let settle = 0;
  return async (milliseconds = 1000) => {
    settle++;
    const deadline = performance.now() + LIMIT_MILLISECONDS;
    let clock: Turn['clock'] = 'hold';
    let busyTurns = 0;
    await loads.finish();
    for (;;) {
      const loadsBefore = loads.count();
      const turn: Turn = { settle, milliseconds, clock, modules: loads.takeModules() };
      const result = (await callAgent(session, 'turn', turn)) ?? 'done';
      const isBusy = result === 'busy' || loads.isUnderWay() || loads.count() !== loadsBefore;
      if (clock === 'skip' || (result === 'done' && !isBusy)) break;
      busyTurns = isBusy ? busyTurns + 1 : 0;
      if (isBusy) await loads.finish();
      if (busyTurns > 2 * BUSY_TURNS || performance.now() > deadline) clock = 'skip';
      else clock = isBusy && busyTurns <= BUSY_TURNS ? 'hold' : 'advance';
    }
    await callAgent(session, 'nextStep');
  };
}

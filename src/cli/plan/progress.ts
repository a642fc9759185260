import { allStatuses, isDone, isScreen } from './model.js';
import type { PlannedState, Status } from './model.js';

export interface Progress {
  screens: number;
  done: number;
  /** Rounded down, so that 100 means finished. */
  percent: number;
  byStatus: Record<Status, number>;
}

export function progressOf(states: PlannedState[]): Progress {
  const found = states.filter(isScreen).map(({ screen }) => screen.status);
  const done = found.filter(isDone).length;
  const counts = allStatuses.map((status) => [status, found.filter((each) => each === status).length]);
  return {
    screens: found.length,
    done,
    percent: found.length ? Math.floor((100 * done) / found.length) : 0,
    byStatus: Object.fromEntries(counts) as Record<Status, number>,
  };
}

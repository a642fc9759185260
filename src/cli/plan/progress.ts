import { counted } from '../terminal.js';
import { allStatuses, isDone, isScreen } from './model.js';
import type { PlannedState, Status } from './model.js';

export interface Progress {
  screens: number;
  done: number;
  byStatus: Record<Status, number>;
}

export function progressOf(states: PlannedState[]): Progress {
  const found = states.filter(isScreen).map(({ screen }) => screen.status);
  const done = found.filter(isDone).length;
  const counts = allStatuses.map((status) => [status, found.filter((each) => each === status).length]);
  return {
    screens: found.length,
    done,
    byStatus: Object.fromEntries(counts) as Record<Status, number>,
  };
}

export function screensLine(states: PlannedState[]): string {
  const { done, screens, byStatus } = progressOf(states);
  const tied = states.filter(({ screen }) => screen && isDone(screen.status) && screen.ties.length).length;
  const left = `Left: ${byStatus.ready} ready, ${byStatus.islands} with islands, ${byStatus.blocked} blocked.`;
  const head = `${done} of ${counted(screens, 'screen')} on Angular${tied ? `, ${tied} of them with ties to AngularJS` : ''}.`;
  return done < screens ? `${head} ${left}` : head;
}

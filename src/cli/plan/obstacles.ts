import { groupBy } from '../group-by.js';
import { isScreen } from './model.js';
import type { PlannedState } from './model.js';

const mostShown = 10;

export interface Obstacle {
  text: string;
  screens: number;
}

/** The blockers and causes of islands that several screens share, the commonest first. */
export function sharedObstacles(states: PlannedState[]): Obstacle[] {
  const texts = states
    .filter(isScreen)
    .flatMap(({ screen }) => [...new Set([...screen.blockers, ...screen.islands].map(({ text }) => text))]);
  return [...groupBy(texts, (text) => text)]
    .map(([text, { length }]) => ({ text, screens: length }))
    .filter(({ screens }) => screens > 1)
    .sort((a, b) => b.screens - a.screens)
    .slice(0, mostShown);
}

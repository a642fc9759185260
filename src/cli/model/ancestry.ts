import type { App, State } from './app.js';
import { perApp } from './per-app.js';

const firstStatesByName = perApp((app) => new Map([...app.states].reverse().map((state) => [state.name, state])));

/** Gives the function that lists the states from the root down to a state. A missing parent or a circle ends it. */
export function lineageIn(app: App): (state: State) => State[] {
  const byName = new Map(app.states.map((state) => [state.name, state]));
  return (state) => {
    const lineage = new Set<State>();
    let step: State | undefined = state;
    while (step && !lineage.has(step)) {
      lineage.add(step);
      step = step.parent === null ? undefined : (byName.get(step.parent) ?? byName.get(`${step.parent}.**`));
    }
    return [...lineage].reverse();
  };
}

/** The state and those above it, nearest first. Unlike the lineage, it does not go on through a future state. */
export function ancestorsOf(app: App, state: State): State[] {
  const byName = firstStatesByName(app);
  const ancestors = new Set<State>();
  for (let next: State | undefined = state; next && !ancestors.has(next); next = byName.get(next.parent ?? '')) {
    ancestors.add(next);
  }
  return [...ancestors];
}

/** No app declares ui-router's root state. It stands for the page around the outlets. */
export const isRoot = ({ name }: State): boolean => name === '';

import type { App, State } from '../scan/model.js';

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

import { finding } from './finding.js';
import type { Finding } from './model.js';
import { isKnown, parentName } from './state-index.js';
import type { StateIndex } from './state-index.js';

/** ui-router keeps such a state waiting for ever, and says nothing. Only the top of a lost branch is reported. */
export function findOrphans(index: StateIndex): Finding[] {
  return index.states.flatMap((state) => {
    const parent = parentName(state);
    if (!parent || !isKnown(state, 'parent') || !index.isMissing(parent)) return [];
    const message = `'${state.name}' can never be entered: its parent '${parent}' is not declared. Declare it, or correct the name.`;
    return finding('orphan', state, message);
  });
}

import { finding } from './finding.js';
import type { Finding, StateNode } from './model.js';
import { isKnown } from './state-index.js';
import type { StateIndex } from './state-index.js';

export interface Hop {
  key: 'default' | 'redirectTo';
  to: string;
}

/** Where every move to this state goes on to. */
export function hopFrom(index: StateIndex, state: StateNode): Hop | undefined {
  if (state.default) {
    const to = index.absoluteName(state.default, state);
    return to ? { key: 'default', to } : undefined;
  }
  // ui-router reads a relative `redirectTo` from wherever the move began.
  const to = state.redirectTo && index.absoluteName(state.redirectTo, undefined);
  return to ? { key: 'redirectTo', to } : undefined;
}

/** The state and those that it leads on to, each once. */
export function chainFrom(index: StateIndex, state: StateNode): StateNode[] {
  const chain = new Set([state]);
  for (const step of chain) {
    const next = index.get(hopFrom(index, step)?.to);
    if (next) chain.add(next);
  }
  return [...chain];
}

export const mayRedirect = (state: StateNode): boolean =>
  !!(state.default ?? state.redirectTo) || !isKnown(state, 'default', 'redirectTo');

export function findRedirectCycles(index: StateIndex): Finding[] {
  const reported = new Set<StateNode>();
  return index.states.flatMap((state) => {
    const chain = chainFrom(index, state);
    if (reported.has(state) || hopFrom(index, chain.at(-1) as StateNode)?.to !== state.name) return [];
    for (const step of chain) reported.add(step);
    const round = [...chain, state].map(({ name }) => name).join(' -> ');
    return finding('redirect-cycle', state, `Redirects go round for ever: ${round}. Let one of them be entered.`);
  });
}

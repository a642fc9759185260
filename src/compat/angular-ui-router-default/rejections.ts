import type { Rejection, Transition, TransitionPromise, UIRouter } from '@uirouter/core';
import type { IQService } from 'angular';
import { keysOf } from '../../router/types.js';

/** Values of ui-router's `RejectType`. */
const SUPERSEDED = 2;
const ABORTED = 3;
const ERROR = 6;

/** A move that ends before its default child is found rejects with the plain reason, not with a `Rejection`. */
export function keepRejections({ stateService, transitionService }: UIRouter, $q: IQService): void {
  const transitionTo = stateService.transitionTo;
  const landed = new WeakSet<Transition>();
  let newest: Transition | undefined;

  transitionService.onBefore(
    { to: (state) => !!state && !keysOf(state).default },
    (transition) => void landed.add(transition.originalTransition()),
    { priority: 1e6 },
  );

  function reasonOf(transition: Transition, rejection: Rejection): unknown {
    if (landed.has(transition)) return rejection;
    if (rejection.type === ERROR) return rejection.detail;
    const lost = newest !== transition && [SUPERSEDED, ABORTED].includes(rejection.type);
    return lost ? new Error('transition superseded') : rejection;
  }

  stateService.transitionTo = (...target) => {
    const move = transitionTo.apply(stateService, target);
    const { transition } = move;
    newest = transition;
    if (!transition || !keysOf(transition.$to()).default) return move;
    const result = $q.when(move).catch((rejection: Rejection) => $q.reject(reasonOf(transition, rejection)));
    // ui-router has reported it already.
    result.catch(() => undefined);
    return Object.assign(result, { transition }) as unknown as TransitionPromise;
  };
}

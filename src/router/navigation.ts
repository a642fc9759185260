import type { Rejection, TargetState, Transition, TransitionOptions, UIRouter } from '@uirouter/core';
import { createEmitter } from '../common/emitter.js';
import type { Unsubscribe } from '../common/emitter.js';
import { isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { misuse } from '../common/misuse.js';
import type { Params } from '../permits/rule.js';
import type { RouterHost } from './types.js';

/** ui-router gives up at 20 redirects, without a word and without naming a state. */
const MOST_REDIRECTS = 19;
const FIRST = { priority: 1e6 };

/**
 * Knows which move is the newest. ui-router does not, until a transition has left `onBefore`: an older one that waits
 * there would overtake a newer one.
 */
export interface Navigation {
  /** The newest move's transition, while it is under way. */
  readonly running: Transition | undefined;
  /** The transition that led to the page as it is. */
  readonly shown: Transition | undefined;
  /** Whether any move has begun. */
  readonly begun: boolean;
  /** Goes on with `next` once the value is there, unless a newer move has won by then. */
  after<T, R>(
    transition: Transition,
    value: MaybePromise<T>,
    next: (value: T) => MaybePromise<R>,
  ): MaybePromise<R | false>;
  /** A move of the kit's own, which gives way to the app's next move without being logged as superseded. */
  go(state: string, params?: Params, options?: TransitionOptions): void;
  cancel(transition: Transition): void;
  onSettled(listener: () => void): Unsubscribe;
}

/** The transition and those that redirected to it, oldest first. */
export const chainOf = (transition: Transition | null): Transition[] =>
  transition ? [...chainOf(transition.redirectedFrom()), transition] : [];

export const cameFromUrl = (transition: Transition): boolean =>
  transition.originalTransition().options().source === 'url';

/** The params of a move, with those that only a default or lazy child will declare. */
export const paramsGiven = (transition: Transition): Params => ({
  ...transition.targetState().params(),
  ...transition.params(),
});

export function trackNavigation(router: UIRouter, host: RouterHost): Navigation {
  const { transitionService, stateService, globals } = router;
  const settled = createEmitter(host.report);
  let newest: Transition | undefined;
  let running: Transition | undefined;
  let shown: Transition | undefined;
  let own: Transition | undefined;

  const isNewest = (transition: Transition): boolean => transition.originalTransition() === newest;

  function finish(transition: Transition): void {
    if (transition !== running) return;
    // A move that never started, such as a second click on the same link, leaves the older one in charge.
    // A move to the page that is already shown calls the older one off.
    const older = globals.transition;
    const staysPut = !transition.entering().length && !transition.exiting().length && !transition.dynamic();
    running = older && older !== transition && older.success === undefined && !staysPut ? older : undefined;
    if (running) newest = running.originalTransition();
    settled.emit();
  }

  // A loser waits for the winner before it aborts, because an abort puts the old URL back under the winner's feet.
  function whenNewest<R>(transition: Transition, next: () => MaybePromise<R>): MaybePromise<R | false> {
    if (isNewest(transition)) return next();
    if (!running) return (transition.abort(), false);
    return host
      .promise<void>((resolve) => {
        const stop = settled.on(() => (stop(), resolve()));
      })
      .then(() => whenNewest(transition, next));
  }

  transitionService.onBefore(
    {},
    (transition) => {
      if (!transition.redirectedFrom()) {
        if (own === newest && !transition.ignored()) running?.abort();
        newest = transition;
      }
      if (isNewest(transition)) running = transition;
      transition.promise.then(
        () => finish(transition),
        (rejection: Rejection) =>
          (rejection.redirected && (rejection.detail as TargetState).valid()) || finish(transition),
      );
      const chain = chainOf(transition);
      if (chain.length > MOST_REDIRECTS) {
        const names = [...new Set(chain.map((link) => link.to().name))];
        throw misuse(`open '${names[0]}'`, `redirects go round ${names.join(' -> ')}`, 'Let one of them be entered');
      }
    },
    FIRST,
  );
  transitionService.onFinish({}, (transition) => whenNewest(transition, () => undefined) as false, FIRST);
  transitionService.onSuccess({}, (transition) => void (shown = transition), FIRST);

  return {
    get running() {
      return running;
    },
    get shown() {
      return shown;
    },
    get begun() {
      return !!newest;
    },
    after: <T, R>(transition: Transition, value: MaybePromise<T>, next: (value: T) => MaybePromise<R>) =>
      isThenable(value)
        ? host
            .promise<T>((resolve) => resolve(value))
            .then(
              (result) => whenNewest(transition, () => next(result)),
              (error: unknown) => whenNewest(transition, () => host.promise<R>((_, reject) => reject(error))),
            )
        : next(value as T),
    go(state, params, options) {
      own = stateService.transitionTo(state, params, { location: 'replace', ...options }).transition;
    },
    cancel(transition) {
      transition.abort();
      finish(transition);
    },
    onSettled: settled.on,
  };
}

import type { Rejection, Transition, UIRouter } from '@uirouter/core';

/** Above every hook of the kit and, in all likelihood, of the app. */
const FIRST = { priority: Number.MAX_SAFE_INTEGER };
/** Hooks that call `$state.go` on each other would keep one digest going for ever. */
const MOST_TRANSITIONS = 100;

export interface Attempt {
  transition: Transition;
  ended: boolean;
  rejection?: Rejection;
}

/** Every transition is turned down, and goes unrecorded, until `open`. */
export interface TransitionLog {
  open(): void;
  close(): void;
  /** Gives the attempts since the last call. */
  take(): Attempt[];
  /** What the move under way waits for. */
  moving(): string[];
}

function waitsOf(transition: Transition): string[] {
  const resolves = transition
    .treeChanges('to')
    .flatMap(({ state, resolvables }) =>
      resolvables
        .filter(({ promise, resolved }) => !!promise && !resolved)
        .map(({ token }) => `the resolve '${String(token?.name ?? token)}' of '${state.name}'`),
    );
  return resolves.length ? resolves : [`a hook or a load on the way to '${transition.to().name}'`];
}

export function recordTransitions({ transitionService, globals }: UIRouter): TransitionLog {
  const attempts: Attempt[] = [];
  let newest: Attempt | undefined;
  let isOpen = false;

  transitionService.onBefore(
    {},
    (transition) => {
      if (!isOpen) return false;
      const attempt: Attempt = { transition, ended: false };
      attempts.push((newest = attempt));
      transition.promise.then(
        () => (attempt.ended = true),
        (rejection: Rejection) => Object.assign(attempt, { ended: true, rejection }),
      );
      if (attempts.length <= MOST_TRANSITIONS) return undefined;
      const names = new Set(attempts.map((other) => other.transition.to().name));
      throw new Error(`The app keeps moving between ${[...names].join(', ')}.`);
    },
    FIRST,
  );

  return {
    open: () => void (isOpen = true),
    close: () => void (isOpen = false),
    take: () => attempts.splice(0),
    moving() {
      // One that lost to a newer move may hang for ever, and no longer matters.
      const started = globals.transition?.success === undefined ? globals.transition : undefined;
      const transition = newest?.ended === false ? newest.transition : started;
      return transition ? waitsOf(transition) : [];
    },
  };
}

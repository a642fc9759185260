import type { Failure } from './evaluate.js';
import type { MakePromise } from '../common/maybe-async.js';
import { misuse } from '../common/misuse.js';

export interface LoadsHost {
  promise: MakePromise;
  /** Milliseconds that a check or a `waitFor` may take. */
  timeout: number;
  report(error: unknown): void;
  changed(): void;
}

/** Rights that are on their way. Each load belongs to the person for whom it was begun. */
export interface Loads {
  /** Why every name refuses, until rights are given again. */
  failure?: Failure;
  /** Gives a wait that is under way, if there is one. */
  ready(): PromiseLike<void> | undefined;
  /** Rules wait for the promise. If it fails or takes too long, they go on with what is held. */
  pause(loading: PromiseLike<unknown>, onFailure?: (error: unknown) => void): void;
  /** Like `pause`, but a failure refuses. */
  waitFor(loading: PromiseLike<unknown>): void;
  /** Call before each change of what is held, with the way to undo it. */
  beforeChange(undo: () => void): void;
  /** The person has left: nothing waits for their loads, and what those still set is undone. */
  abandon(): void;
}

export const inTime = <T>(host: LoadsHost, tried: string, answer: PromiseLike<T>): PromiseLike<T> =>
  host.promise<T>((resolve, reject) => {
    const timer = setTimeout(
      () => reject(misuse(tried, `no answer came in ${host.timeout} ms`, "Settle the promise, or raise 'timeout'")),
      host.timeout,
    );
    const stop = (): void => clearTimeout(timer);
    answer.then(stop, stop);
    answer.then(resolve, reject);
  });

export function trackLoads(host: LoadsHost): Loads {
  /** Each wait, with the function that ends it. */
  const waits = new Map<PromiseLike<void>, () => void>();
  let departures = 0;
  let undoThisTask: (() => void) | undefined;

  const loads: Loads = {
    ready() {
      const [wait] = waits.keys();
      return wait;
    },
    pause(loading, onFailure) {
      let end!: () => void;
      const wait = host.promise<void>((resolve) => (end = resolve));
      const settle = (): void => {
        end();
        if (waits.delete(wait)) host.changed();
      };
      waits.set(wait, end);
      inTime(host, 'wait for rights', loading).then(settle, (error: unknown) => {
        if (waits.has(wait)) {
          onFailure?.(error);
          host.report(error);
        }
        settle();
      });
    },
    waitFor(loading) {
      const begunAt = departures;
      let failure: Failure | undefined;
      loads.failure = undefined;
      loading.then(
        () => {
          // A load sets its rights just before it settles.
          if (begunAt !== departures) undoThisTask?.();
          else if (failure && failure === loads.failure) {
            // It was only slow.
            loads.failure = undefined;
            host.changed();
          }
        },
        () => undefined,
      );
      loads.pause(loading, (error) => (failure = loads.failure = { reason: 'rights-failed', error, unknown: true }));
    },
    beforeChange(undo) {
      if (!departures || undoThisTask) return;
      undoThisTask = undo;
      setTimeout(() => (undoThisTask = undefined));
    },
    abandon() {
      departures++;
      undoThisTask = undefined;
      waits.forEach((end) => end());
      waits.clear();
    },
  };
  return loads;
}

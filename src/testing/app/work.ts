import type { IIntervalService, IPromise, IRootScopeService, auto } from 'angular';
import { wantsDigest } from '../internals.js';
import { nextTask, now } from '../sandbox/globals.js';

/** A `$timeout` up to this long is part of a move, as a debounce is. A longer one, such as a toast's, is not. */
const LONGEST_TIMER_MS = 500;
/** How far ngMock's clock is moved at a time. */
const MOCK_STEP_MS = 50;
/** Angular's scheduler and chains of native promises give no sign, but need no more tasks than this. */
const QUIET_TASKS = 3;

type Defer = ((task: () => void, delay?: number, type?: string) => unknown) & {
  cancel(id: unknown): boolean;
  /** Only under ngMock. */
  flush?(delay: number): void;
};

/** What the app is busy with. */
export interface Work {
  /** A move waits for it. */
  track<T extends PromiseLike<unknown>>(label: string, promise: T): T;
  /** A move does not wait for it, but names it if it is stuck. */
  note<T extends PromiseLike<unknown>>(label: string, promise: T): T;
  watchTimers($browser: { defer: Defer }): void;
  /** Gives the service to use in its place. */
  watchIntervals($interval: IIntervalService): IIntervalService;
  /** Ends every timer, which would otherwise run on through later specs, and every wait. */
  stop(): void;
  /** The delay of each timer that has yet to fire. */
  timersLeft(): number[];
  /** Resolves to nothing once the app is at rest, or after `timeout` or `stop` to what it still waits for. */
  settle(injector: auto.IInjectorService, timeout: number, moving: () => string[]): Promise<string[] | undefined>;
}

/** Under ngMock or a mock clock, nothing happens until it is pushed. */
function push(injector: auto.IInjectorService): void {
  const $rootScope = injector.get<IRootScopeService>('$rootScope');
  const { defer } = injector.get<{ defer: Defer }>('$browser');
  if (defer.flush) {
    const backend = injector.get<{ flush?(count: undefined, skip: undefined, digest: boolean): void }>('$httpBackend');
    try {
      backend.flush?.(undefined, undefined, false);
    } catch (error) {
      if (!/No pending request/.test(String(error))) throw error;
    }
    defer.flush(MOCK_STEP_MS);
  }
  if (wantsDigest($rootScope)) $rootScope.$digest();
}

export function createWork(longestTimer = LONGEST_TIMER_MS): Work {
  // Timers alone keep a move open no longer than this, since one that sets itself again never ends.
  const patience = longestTimer + LONGEST_TIMER_MS;
  const tracked = new Set<{ label: string }>();
  const noted = new Set<{ label: string }>();
  const timers = new Map<unknown, number>();
  const intervals = new Set<() => unknown>();
  let changes = 0;
  let isStopped = false;

  const keepIn =
    (list: typeof tracked) =>
    <T extends PromiseLike<unknown>>(label: string, promise: T): T => {
      const entry = { label };
      const done = (): void => void (list.delete(entry), changes++);
      list.add(entry);
      promise.then(done, done);
      return promise;
    };

  return {
    track: keepIn(tracked),
    note: keepIn(noted),
    watchTimers($browser) {
      const { defer } = $browser;
      const watched: Defer = Object.assign(
        (task: () => void, delay = 0, type?: string) => {
          const id = defer(() => (timers.delete(id), isStopped || task()), delay, type);
          timers.set(id, delay);
          return id;
        },
        { cancel: (id: unknown) => (timers.delete(id), defer.cancel(id)) },
      );
      $browser.defer = Object.setPrototypeOf(watched, defer) as Defer;
    },
    watchIntervals($interval) {
      const watched = (...args: Parameters<IIntervalService>): IPromise<unknown> => {
        const running = $interval(...args);
        intervals.add(() => $interval.cancel(running));
        return running;
      };
      return Object.assign(watched, $interval);
    },
    stop() {
      isStopped = true;
      for (const cancel of intervals) cancel();
    },
    timersLeft: () => [...timers.values()],
    async settle(injector, timeout, moving) {
      const deadline = now() + timeout;
      let lastBusy = now();
      for (let quiet = 0; quiet < QUIET_TASKS; quiet++) {
        const before = changes;
        push(injector);
        await nextTask();
        const open = [...moving(), ...[...tracked].map(({ label }) => label)];
        if (isStopped && !open.length) return undefined;
        if (open.length && (isStopped || now() > deadline))
          return [...new Set([...open, ...[...noted].map(({ label }) => label)])];
        if (open.length) lastBusy = now();
        const isStirring = [...timers.values()].some((delay) => delay <= longestTimer) || changes !== before;
        if (open.length || (isStirring && now() < Math.min(lastBusy + patience, deadline))) quiet = -1;
      }
      return undefined;
    },
  };
}

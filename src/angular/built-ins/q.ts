import { InjectionToken, inject } from '@angular/core';
import { REPORT_ERROR, ROOT_SCOPE } from '../place/root-scope.js';
import { isBefore } from '../template/angularjs.js';
import { Digests } from '../template/digests.js';
import { forEach } from '../values/for-each.js';
import { toJson } from '../values/json.js';
import { builtIn, setting } from './built-in.js';
import type { Setting } from './built-in.js';
import type { BpQ, Deferred } from './promise-types.js';
import { QueuedPromise } from './promise.js';
import type { Outcome, PromiseQueue } from './promise.js';

/** `$qProvider`. */
export interface QSettings {
  errorOnUnhandledRejections: Setting<boolean>;
}

function describe(reason: unknown): string {
  try {
    return typeof reason === 'object' ? toJson(reason) : String(reason);
  } catch {
    return 'a value that cannot be written as JSON';
  }
}

/** A rejection counts as unhandled once no callback is left to run. AngularJS 1.5 reported what was thrown instead. */
function injectQueue(run: PromiseQueue['run'], reportsRejections: boolean): PromiseQueue {
  const report = inject(REPORT_ERROR);
  const suspects: Outcome[] = [];
  let deliveries = 0;

  function judge(): void {
    while (!deliveries && suspects.length) {
      const { isHandled, value } = suspects.shift() as Outcome;
      if (!isHandled) report(value instanceof Error ? value : `Possibly unhandled rejection: ${describe(value)}`);
    }
  }

  return {
    run,
    report,
    threw: (error) => void (isBefore(6) && report(error)),
    suspect(outcome) {
      if (!reportsRejections || isBefore(6)) return;
      if (suspects.push(outcome) === 1 && !deliveries) run(judge);
    },
    deliver(task) {
      deliveries++;
      run(() => {
        try {
          task();
        } finally {
          if (!--deliveries && reportsRejections) run(judge);
        }
      });
    },
  };
}

function createQ(queue: PromiseQueue): BpQ {
  function defer(): Omit<Deferred, 'promise'> & { promise: QueuedPromise } {
    const promise = new QueuedPromise(queue);
    return {
      promise,
      resolve: (value) => promise.$$resolve(value),
      reject: (reason) => promise.$$reject(reason),
      notify: (progress) => promise.$$notify(progress),
    };
  }

  // Not an arrow function, since apps call it with `new` too.
  function q(start: (resolve: Deferred['resolve'], reject: Deferred['reject']) => unknown): QueuedPromise {
    const { promise, resolve, reject } = defer();
    start(resolve, reject);
    return promise;
  }

  const when = (value: unknown, ...callbacks: unknown[]): QueuedPromise =>
    q((resolve) => resolve(value)).then(...callbacks);

  const all = (promises: unknown): QueuedPromise =>
    q((resolve, reject) => {
      const results = Array.isArray(promises) ? [] : {};
      let open = 0;
      forEach(promises, (promise, key) => {
        open++;
        when(promise, (value: unknown) => void (Reflect.set(results, key, value), --open || resolve(results)), reject);
      });
      if (!open) resolve(results);
    });

  q.prototype = QueuedPromise.prototype;
  return Object.assign(q, {
    defer,
    when,
    all,
    resolve: when,
    reject: (reason: unknown) => q((_resolve, reject) => reject(reason)),
    race: (promises: unknown) => q((resolve, reject) => forEach(promises, (one) => when(one, resolve, reject))),
  }) as unknown as BpQ;
}

function injectQ({ errorOnUnhandledRejections }: QSettings): BpQ {
  const root = inject(ROOT_SCOPE);
  const digests = inject(Digests);
  function run(task: () => void): void {
    root.$evalAsync(task);
    // A resolve or a hook ran inside a digest under AngularJS, so what it starts must not wait for a timer.
    if (!digests.running) digests.soon();
  }
  return createQ(injectQueue(run, errorOnUnhandledRejections()));
}

/** `$q`. */
export const BP_Q: InjectionToken<BpQ> = /* @__PURE__ */ builtIn('$q', injectQ, () => ({
  errorOnUnhandledRejections: setting(true),
}));

/** For the timers that are told not to repaint. */
export const QUIET_Q = /* @__PURE__ */ new InjectionToken<BpQ>('quiet $q', {
  factory: () => createQ(injectQueue((task) => void setTimeout(task), true)),
});

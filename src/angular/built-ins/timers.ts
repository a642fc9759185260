/* eslint-disable @typescript-eslint/no-explicit-any -- A task takes whatever is passed along for it. */
import { DestroyRef, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { Handlers } from '../events/handlers.js';
import { REPORT_ERROR, ROOT_SCOPE } from '../place/root-scope.js';
import { isBefore } from '../template/angularjs.js';
import { builtIn } from './built-in.js';
import type { BpPromise, Deferred } from './promise-types.js';
import type { QueuedPromise } from './promise.js';
import { BP_Q, QUIET_Q } from './q.js';

/** Rejects the timer's promise with `'canceled'`. Gives whether the timer was still running. */
type Cancel = (timer?: PromiseLike<unknown> | null) => boolean;

/** `$timeout`. With `repaints` false, the page is not brought up to date afterwards. */
export interface BpTimeout {
  <T>(task: (...given: any[]) => T, delay?: number, repaints?: boolean, ...given: unknown[]): BpPromise<Awaited<T>>;
  (delay?: number, repaints?: boolean): BpPromise<void>;
  cancel: Cancel;
}

/** `$interval`. With no `count`, it runs until it is cancelled. */
export interface BpInterval {
  (
    task: (...given: any[]) => unknown,
    delay: number,
    count?: number,
    repaints?: boolean,
    ...given: unknown[]
  ): BpPromise;
  cancel: Cancel;
}

/** The timers of one service that still run. A promise keeps its timer's number under `key`. */
class Timers {
  private readonly q = inject(BP_Q);
  private readonly quietQ = inject(QUIET_Q);
  private readonly handlers = inject(Handlers);
  private readonly running = new Map<number, Deferred>();

  constructor(
    private readonly name: string,
    private readonly key: string,
    private readonly clear: (id: number) => void,
  ) {
    inject(DestroyRef).onDestroy(() => this.running.forEach((_deferred, id) => clear(id)));
  }

  start(
    set: (fire: () => void) => number,
    repaints: boolean,
    fire: (deferred: Deferred, end: () => void) => void,
  ): BpPromise {
    const deferred = (repaints ? this.q : this.quietQ).defer();
    const id = set(() => {
      fire(deferred, () => this.end(id));
      if (repaints) this.handlers.apply(() => undefined);
    });
    this.running.set(id, deferred);
    return Object.assign(deferred.promise, { [this.key]: id });
  }

  readonly cancel: Cancel = (timer) => {
    if (!timer) return false;
    if (!Object.hasOwn(timer, this.key) && !isBefore(7))
      throw misuse('cancel a timer', `the promise is not from ${this.name}`, 'Keep the promise from before any then()');
    const id: number = Reflect.get(Object(timer), this.key);
    const deferred = this.running.get(id);
    if (!deferred) return false;
    // To cancel is no fault, unless a callback waits for the timer.
    (deferred.promise as unknown as QueuedPromise).$$state.isHandled = true;
    deferred.reject('canceled');
    this.end(id);
    return true;
  };

  private end(id: number): void {
    this.running.delete(id);
    this.clear(id);
  }
}

const isOn = (repaints: unknown): boolean => repaints === undefined || !!repaints;

function injectTimeout(): BpTimeout {
  const timers = new Timers('$timeout', '$$timeoutId', (id) => clearTimeout(id));
  const report = inject(REPORT_ERROR);
  function timeout(...all: any[]): BpPromise {
    const [task, delay, repaints, ...given] = typeof all[0] === 'function' ? all : [() => undefined, ...all];
    const set = (fire: () => void): number => window.setTimeout(fire, delay || 0);
    return timers.start(set, isOn(repaints), ({ resolve, reject }, end) => {
      try {
        resolve(task(...given));
      } catch (error) {
        reject(error);
        report(error);
      } finally {
        end();
      }
    });
  }
  return Object.assign(timeout, { cancel: timers.cancel });
}

function injectInterval(): BpInterval {
  const timers = new Timers('$interval', '$$intervalId', (id) => clearInterval(id));
  const root = inject(ROOT_SCOPE);
  function interval(...[task, delay, count = 0, repaints, ...given]: Parameters<BpInterval>): BpPromise {
    let rounds = 0;
    const call = (): void => void (given.length ? task(...given) : task(rounds));
    const set = (fire: () => void): number => window.setInterval(fire, delay);
    return timers.start(set, isOn(repaints), ({ notify, resolve }, end) => {
      if (isOn(repaints)) root.$evalAsync(call);
      else setTimeout(call);
      notify(rounds++);
      if (!(count > 0 && rounds >= count)) return;
      resolve(rounds);
      end();
    });
  }
  return Object.assign(interval, { cancel: timers.cancel });
}

/** `$timeout`. */
export const BP_TIMEOUT: InjectionToken<BpTimeout> = /* @__PURE__ */ builtIn('$timeout', injectTimeout);

/** `$interval`. */
export const BP_INTERVAL: InjectionToken<BpInterval> = /* @__PURE__ */ builtIn('$interval', injectInterval);

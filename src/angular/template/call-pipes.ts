// A call in a binding runs the app's code, which may throw, or change what other bindings show.
import { ErrorHandler, NgZone, Pipe, inject, signal, untracked } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { LEGACY_INJECTOR } from '../legacy.js';
import { LinkPhase } from './link-phase.js';

/** Why the binding that is being evaluated has no value. Its `bpHold` takes it away. */
let interruption: { error: unknown } | 'early' | undefined;

/** Whether AngularJS would not have got this far in the binding. */
export const isInterrupted = (): boolean => !!interruption;

function attempt(task: () => unknown): unknown {
  try {
    return interruption ? undefined : task();
  } catch (error) {
    interruption = { error };
    return undefined;
  }
}

type Callable = (...args: unknown[]) => unknown;

/**
 * `(order | bpTry).total() | bpHold` makes a call that may throw, and still lets Angular paint the rest. With `'read'` it
 * is for a getter. It needs a `bpHold` at the end of its binding.
 */
@Pipe({ name: 'bpTry', pure: false })
export class BpTry implements PipeTransform {
  private readonly isEarly = inject(LinkPhase).earliness();
  private target: unknown;
  private isRead = false;

  private readonly standIn = new Proxy(() => undefined, {
    apply: (_standIn, _receiver, args) => attempt(() => Reflect.apply(this.target as Callable, undefined, args)),
    get: (_standIn, name) => {
      const member = attempt(() => (this.target as Record<PropertyKey, unknown>)[name]);
      if (this.isRead || (member == null && !interruption)) return member;
      return (...args: unknown[]) => attempt(() => Reflect.apply(member as Callable, this.target, args));
    },
  });

  transform<T>(target: T, mode?: 'read'): T {
    if (this.isEarly()) interruption ??= 'early';
    this.target = target;
    this.isRead = !!mode;
    return target == null ? target : (this.standIn as T);
  }
}

/** As many as a digest has. */
const mostRounds = 10;

/** Stands for the stretch of synchronous code that is running. */
let turn: object | undefined;

function currentTurn(zone: NgZone): object {
  if (!turn) zone.runOutsideAngular(() => queueMicrotask(() => (turn = undefined)));
  return (turn ??= {});
}

/**
 * Ends a binding that has a `bpTry`, and treats it as a digest treats a watcher. If a call threw, the error is reported and
 * the binding keeps its last value. And the template is checked until it is stable, as a call may have changed data.
 */
@Pipe({ name: 'bpHold', pure: false })
export class BpHold implements PipeTransform {
  private readonly $injector = inject(LEGACY_INJECTOR, { optional: true });
  private readonly errorHandler = inject(ErrorHandler);
  private readonly zone = inject(NgZone);
  private readonly round = signal(0);
  private turn: object | undefined;
  private rounds = 0;
  private value: unknown;

  transform<T>(value: T): T {
    const cause = interruption;
    interruption = undefined;
    // Many functions give a new object at each call, which says nothing.
    this.settle(!cause && Object(value) !== value && !Object.is(value, this.value));
    if (!cause) this.value = value;
    else if (cause !== 'early') untracked(() => this.report(cause.error));
    return this.value as T;
  }

  private settle(hasChanged: boolean): void {
    const now = currentTurn(this.zone);
    if (now !== this.turn) this.rounds = 0;
    this.turn = now;
    if (this.rounds && (!hasChanged || this.rounds >= mostRounds)) return;
    this.rounds++;
    // Before it ends a check, Angular goes back to each view that has read a signal which has changed since.
    const round = this.round();
    untracked(() => this.round.set(round + 1));
  }

  private report(error: unknown): void {
    if (this.$injector) this.$injector.get<(error: unknown) => void>('$exceptionHandler')(error);
    else this.errorHandler.handleError(error);
  }
}

import { DestroyRef, NgZone, inject } from '@angular/core';
import { BP_TIMEOUT } from '../angular/built-ins/timers.js';

/** One wait at a time, which ends with its widget. It uses `$timeout`, so that a spec's `flush()` reaches it. */
export class Timer {
  private readonly timeout = inject(BP_TIMEOUT);
  private readonly zone = inject(NgZone);
  private pending: PromiseLike<unknown> | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  get isRunning(): boolean {
    return !!this.pending;
  }

  /** It does nothing while an earlier task waits. `task` starts no check of the page. */
  start(task: () => void, delay = 0): void {
    const fire = (): void => ((this.pending = undefined), task());
    this.pending ??= this.zone.runOutsideAngular(() => this.timeout(fire, delay, false));
  }

  stop(): void {
    if (this.pending) this.timeout.cancel(this.pending);
    this.pending = undefined;
  }
}

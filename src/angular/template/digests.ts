import { Injectable, NgZone, inject } from '@angular/core';
import { afterDigest, afterEachDigest, isDigesting } from '../internals.js';
import { REPORT_ERROR, ROOT_SCOPE } from '../place/root-scope.js';

/** Beyond so many digests that each ask for the next, they wait for a timer, so that the page stays alive. */
const longestChain = 50;

/** Starts the digests that AngularJS would have run for a template of its own. */
@Injectable({ providedIn: 'root' })
export class Digests {
  private readonly root = inject(ROOT_SCOPE);
  private readonly report = inject(REPORT_ERROR);
  private readonly zone = inject(NgZone);
  private tasks: (() => void)[] | undefined;
  private chain = 0;
  private watching = false;
  private repainting = false;

  get running(): boolean {
    return isDigesting(this.root);
  }

  /** Runs `task` as a part of the digest that is running, or else as `soon` does. */
  now(task: () => void): void {
    if (!this.running) return this.soon(task);
    try {
      task();
    } catch (error) {
      this.report(error);
    }
  }

  /** Runs `task` in a digest before the next paint. Calls that come together share one. */
  soon(task?: () => void): void {
    if (!this.tasks) {
      this.tasks = [];
      this.zone.runOutsideAngular(() => {
        this.root.$evalAsync(() => this.runTasks());
        queueMicrotask(() => this.flush());
      });
    }
    if (task) this.tasks.push(task);
  }

  /** Call it from a check of Angular's. Unless a digest caused that check, AngularJS has yet to see what changed. */
  follow(): void {
    if (!this.watching) {
      this.watching = true;
      afterEachDigest(this.root, () => {
        // Screens repaint in tasks that are queued already, so a new task comes after them.
        this.repainting = true;
        afterDigest(this.root, () => (this.repainting = false));
      });
    }
    if (!this.repainting && !this.running) this.soon();
  }

  private runTasks(): void {
    const tasks = this.tasks ?? [];
    this.tasks = undefined;
    // Each on its own, so that one that throws is reported and stops no other.
    for (const task of tasks) this.root.$evalAsync(task);
  }

  private flush(): void {
    if (this.tasks && this.chain++ < longestChain) this.root.$apply();
    if (!this.tasks) this.chain = 0;
  }
}

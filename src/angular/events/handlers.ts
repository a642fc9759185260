import { Injectable, NgZone, inject } from '@angular/core';
import { usesUpgradeModule } from '../internals.js';
import { injectLegacyIfAny } from '../legacy.js';
import { REPORT_ERROR, ROOT_SCOPE } from '../place/root-scope.js';
import { Digests } from '../template/digests.js';
import { listenAsLegacy } from './nodes.js';
import type { LegacyEvent } from './nodes.js';

/** What the browser fires when the focus moves, which may be in the middle of other work. */
const focusEvents = ['focus', 'blur'];
/** What it fires at a field that is taken out of the page while it has the focus. */
export const removalEvents = ['change', 'blur', 'focusout'];

/** Runs the handlers of converted templates as AngularJS runs its own. */
@Injectable({ providedIn: 'root' })
export class Handlers {
  private readonly root = inject(ROOT_SCOPE);
  private readonly report = inject(REPORT_ERROR);
  private readonly digests = inject(Digests);
  private readonly zone = inject(NgZone);
  private readonly sharesZone = usesUpgradeModule(injectLegacyIfAny());
  private caught: unknown[] | undefined;
  /** How many checks of screens are under way. */
  private checks = 0;
  private readonly waiting: (() => void)[] = [];

  beginCheck(): void {
    this.checks++;
  }

  endCheck(): void {
    if (!--this.checks) for (const task of this.waiting.splice(0)) this.digests.soon(task);
  }

  /** Runs `task` in a digest, but not before the check has ended. Under zone.js, a microtask may run in the middle of one. */
  later(task: () => void): void {
    if (this.checks) this.waiting.push(task);
    else this.digests.soon(task);
  }

  /** Listens until the function that it gives is called. It starts no digest. */
  listen(element: Element, type: string, listener: (event: LegacyEvent) => void): () => void {
    let listening = true;
    const stop = listenAsLegacy(element, type, (event) => {
      const isFocus = focusEvents.includes(type);
      const mustWait = this.checks ? isFocus || removalEvents.includes(type) : isFocus && this.digests.running;
      // By then it is known whether the element was removed, or only moved.
      if (mustWait) this.later(() => listening && listener(event));
      else listener(event);
    });
    return () => ((listening = false), stop());
  }

  /** Runs `task` and then a digest, whose end repaints the screens. Within a digest or a check, it only runs `task`. */
  apply(task: () => void): void {
    const reported = (): void => this.errorsOf(task).forEach((error) => this.report(error));
    if (this.digests.running) return reported();
    if (this.checks) return (reported(), this.later(() => undefined));
    if (this.sharesZone) return this.root.$apply(reported);
    // The timers and listeners that legacy code sets in the digest must not start Angular's checks.
    this.zone.runOutsideAngular(() => this.root.$apply(() => this.zone.run(reported)));
  }

  /** Runs `task`, and gives what it throws, with what Angular has caught from the template's listeners meanwhile. */
  private errorsOf(task: () => void): unknown[] {
    const outer = this.caught;
    const caught: unknown[] = (this.caught = []);
    try {
      task();
    } catch (error) {
      caught.push(error);
    }
    this.caught = outer;
    return caught;
  }

  /** Whether the running task has failed. */
  get failed(): boolean {
    return !!this.caught?.length;
  }

  /** Gives whether an error that Angular has caught belongs to a running task. */
  claim(error: unknown): boolean {
    return !!this.caught?.push(error);
  }
}

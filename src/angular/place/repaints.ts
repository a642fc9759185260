import { DestroyRef, Injectable, NgZone, PendingTasks, inject } from '@angular/core';
import { afterEachPendingTask } from '../internals.js';
import { Digests } from '../template/digests.js';
import { Watchers } from './watchers.js';

export interface ShownScreen {
  isConverted: boolean;
  repaint(): void;
}

/**
 * Hand-written Angular code may change plain data that converted screens show, and starts no digest. So they look again
 * after each of its handlers and requests.
 */
@Injectable({ providedIn: 'root' })
export class Repaints {
  /** AngularJS code has been given an Angular service, and may show what that fetches. */
  sharesServices = false;

  private readonly screens = new Set<ShownScreen>();
  private readonly zone = inject(NgZone);
  private readonly digests = inject(Digests);
  private readonly rootWatchers = inject(Watchers);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private wantsDigest = false;

  constructor() {
    const stop = afterEachPendingTask(inject(PendingTasks), () => this.afterRequest());
    inject(DestroyRef).onDestroy(() => (stop(), clearTimeout(this.timer)));
  }

  add(screen: ShownScreen): () => void {
    this.screens.add(screen);
    return () => void this.screens.delete(screen);
  }

  /** After a timer, so that the promises that are already settled have had their say. */
  soon(): void {
    if (!this.wantsDigest && !this.converted().length) return;
    this.timer ??= this.zone.runOutsideAngular(() => setTimeout(() => this.repaint()));
  }

  private converted(): ShownScreen[] {
    return [...this.screens].filter(({ isConverted }) => isConverted);
  }

  /** `$http` would have digested. But the request may be a hand-written screen's own, and that causes no digest. */
  private afterRequest(): void {
    const { length } = this.converted();
    this.wantsDigest ||= length === this.screens.size && (length > 0 || this.sharesServices);
    this.soon();
  }

  private repaint(): void {
    const needsDigest = this.wantsDigest || this.rootWatchers.areBehind;
    this.timer = undefined;
    this.wantsDigest = false;
    if (needsDigest) this.digests.soon();
    else for (const screen of this.converted()) screen.repaint();
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- Converted code uses the values untyped. */
import { DestroyRef, inject } from '@angular/core';
import { Handlers } from '../events/handlers.js';
import { phaseOf } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { byEntries, byIdentity, byValue } from './comparisons.js';
import type { Comparison } from './comparisons.js';
import { injectScopeHolder } from './root-scope.js';
import { Watchers } from './watchers.js';

// `names` are those of the place, as `injectInherited` gives them.
type Read<T = unknown> = (names: any) => T;
type WatchListener<T> = (value: T, before: T, names: any) => unknown;

/** Follows plain data, which announces no change, and has the page look at it again. Each watch gives its own stop. */
export class Changes {
  private readonly watchers = inject(Watchers);
  private readonly handlers = inject(Handlers);
  private readonly stops = new Set<() => void>();
  private hasEnded = false;
  private takesTasks = true;

  /** @internal */
  constructor(private readonly holder: { readonly scope: LegacyScope }) {
    inject(DestroyRef).onDestroy(() => {
      this.hasEnded = true;
      for (const stop of this.stops) stop();
      // The class's own clean-up comes later, and may still have one.
      queueMicrotask(() => (this.takesTasks = false));
    });
  }

  /** `'$apply'` or `'$digest'` while the page is being brought up to date, and otherwise `null`. */
  get phase(): string | null {
    return phaseOf(this.holder.scope.$root);
  }

  /** Calls `listener` with the first value, given twice, and then after each change. `deep` compares by value. */
  watch<T>(read: Read<T>, listener?: WatchListener<T> | null, deep?: unknown): () => void {
    return this.follow(read, listener, deep ? byValue : byIdentity);
  }

  /** As `watch`, and an entry that comes, goes or is replaced is a change too. */
  watchCollection<T>(read: Read<T>, listener: WatchListener<T>): () => void {
    return this.follow(read, listener, byEntries);
  }

  /** Calls `listener` once for all the values that have changed together. */
  watchGroup(reads: Read[], listener: WatchListener<any[]>): () => void {
    const values: unknown[] = reads.map(() => undefined);
    let before: unknown[] | undefined;
    let isDue = false;
    const tell = (): void => {
      isDue = false;
      const earlier = before ?? values;
      before = [...values];
      listener(values, earlier, this.holder.scope);
    };
    const hear = (index: number) => (value: unknown) => {
      if (index < reads.length) values[index] = value;
      if (reads.length === 1) return tell();
      if (!isDue) this.evalAsync(tell);
      isDue = true;
    };
    const stops = (reads.length ? reads : [() => undefined]).map((read, index) => this.watch(read, hear(index)));
    return () => stops.forEach((stop) => stop());
  }

  /** Runs `task`, then the watchers, and repaints. It is safe to call at any time. What `task` throws is reported. */
  apply(task?: Read | null): any {
    let result: unknown;
    if (this.takesTasks) this.handlers.apply(() => void (result = task?.(this.holder.scope)));
    return result;
  }

  /** As `apply`, but once the running code has ended. While the page is being brought up to date, it joins in. */
  evalAsync(task?: Read | null): void {
    if (this.takesTasks) this.holder.scope.$root.$evalAsync(() => void task?.(this.holder.scope));
  }

  /** As `apply`, but after a timer, which the calls that come together share. */
  applyAsync(task?: Read | null): void {
    if (this.takesTasks) this.holder.scope.$root.$applyAsync(() => void task?.(this.holder.scope));
  }

  private follow(read: Read, listener: WatchListener<any> | null | undefined, by: Comparison): () => void {
    if (this.hasEnded) return () => undefined;
    const { scope } = this.holder;
    const end = listener
      ? this.watchers.add(
          scope,
          () => read(scope),
          (value, before) => listener(value, before, scope),
          by,
        )
      : scope.$watch(() => read(scope));
    const stop = (): void => void (this.stops.delete(stop) && end());
    this.stops.add(stop);
    return stop;
  }
}

/** What `$watch`, `$apply` and `$evalAsync` become. The watchers end with the class that injects it. */
export const injectChanges = (): Changes => new Changes(injectScopeHolder());

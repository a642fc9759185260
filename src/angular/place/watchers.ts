import { Injectable } from '@angular/core';
import type { LegacyScope } from '../legacy-types.js';
import type { Comparison } from './comparisons.js';

/**
 * The watchers of one screen and its parts, or at the root those of no screen. They run in digests. But Angular changes
 * values outside them too, as when it fills an input, and so each can say whether it needs one.
 */
@Injectable({ providedIn: 'root' })
export class Watchers {
  private readonly tests = new Set<() => boolean>();

  add(
    scope: LegacyScope,
    read: () => unknown,
    listener: (value: unknown, before: unknown) => void,
    { keep, matches }: Comparison,
  ): () => void {
    let changes = 0;
    let value: unknown, kept: unknown, before: unknown;
    function countChanges(): number {
      value = read();
      if (changes && matches(value, kept)) return changes;
      before = changes ? kept : value;
      kept = keep(value);
      return ++changes;
    }
    function isBehind(): boolean {
      try {
        return !matches(read(), kept) || !changes;
      } catch {
        // A digest reports it.
        return false;
      }
    }
    const stop = scope.$watch(countChanges, () => listener(value, before));
    this.tests.add(isBehind);
    return () => (this.tests.delete(isBehind), stop());
  }

  get areBehind(): boolean {
    for (const isBehind of this.tests) if (isBehind()) return true;
    return false;
  }
}

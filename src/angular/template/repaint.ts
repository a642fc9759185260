import { ChangeDetectorRef, DestroyRef, Injector, effect, inject, untracked } from '@angular/core';
import { Digests } from './digests.js';

/**
 * Gives a function for a directive that has changed plain data, perhaps in the middle of a check. It has both
 * frameworks look again before the next paint. `markForCheck()` alone is lost during a check, but not from an effect.
 */
export function injectRepaint(): () => void {
  const injector = inject(Injector);
  const destroyRef = inject(DestroyRef);
  const digests = inject(Digests);
  let asked = false;

  function checkAgain(): void {
    const once = effect(
      () => {
        asked = false;
        once.destroy();
        injector.get(ChangeDetectorRef).markForCheck();
      },
      { injector },
    );
  }

  return () => {
    digests.soon();
    if (asked || destroyRef.destroyed) return;
    asked = true;
    untracked(checkAgain);
  };
}

import { DestroyRef, inject } from '@angular/core';
import { injectChanges } from '../place/changes.js';
import { Digests } from '../template/digests.js';

/**
 * Gives a function for `ngOnInit`. It has the page brought up to date before the next paint, since a link function may
 * change what is painted already. Its `task` runs first, once the element's content has started, islands included.
 */
export function injectAfterStart(): (task?: () => void) => void {
  const digests = inject(Digests);
  const changes = injectChanges();
  const destroyRef = inject(DestroyRef);
  // Twice put off, because the islands have yet to ask for their turn.
  return (task) => digests.soon(task && (() => changes.evalAsync(() => destroyRef.destroyed || task())));
}

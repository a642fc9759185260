import { Injectable } from '@angular/core';
import type { ScreenPlace } from '../legacy.js';

/** The two-way bindings of one part. */
export interface WriteBack {
  place: ScreenPlace | null;
  /** Whether the part has a value that its user has yet to get. */
  isDue(): boolean;
  emit(): void;
}

/** Hands back what parts have assigned to their two-way bindings, all at once, so that a long list is painted twice only. */
@Injectable({ providedIn: 'root' })
export class WriteBacks {
  readonly all = new Set<WriteBack>();

  flush(): void {
    const due = [...this.all].filter((one) => one.isDue());
    const paints = new Set(due.map(({ place }) => place?.paint));
    // If the user has changed the value as well, the part gets that one here, and has nothing left to hand back.
    for (const paint of paints) paint?.();
    for (const one of due) one.emit();
    // Angular must see the new value as bound, or it would miss a watcher that puts the old one back.
    for (const paint of paints) paint?.();
  }
}

import { DestroyRef, Injectable, inject } from '@angular/core';

/**
 * AngularJS links all of a view or a block, `ng-init` included, before it evaluates one binding there. Angular does both
 * in one pass from the top, so this tells a binding whether it has come too early. Each screen has its own.
 */
@Injectable({ providedIn: 'root' })
export class LinkPhase {
  /** The screen is in its first check, which stands for the linking of its view. */
  isMounting = false;

  /** In the order of their making. */
  private readonly unlinked = new Set<number>();
  private made = 0;

  mount(firstCheck: () => void): void {
    this.isMounting = true;
    try {
      firstCheck();
    } finally {
      this.isMounting = false;
    }
  }

  /** Notes something that has yet to link. Call the result once it has, or once it never will. */
  begin(): () => void {
    const number = ++this.made;
    this.unlinked.add(number);
    return () => void this.unlinked.delete(number);
  }

  /** After a check that broke off, nothing may wait for what it did not reach. */
  abandon(): void {
    this.unlinked.clear();
  }

  /** Gives a test for one binding. It holds until all has linked that was made before the binding first asked. */
  earliness(): () => boolean {
    let last: number | undefined;
    return () => {
      last ??= this.made;
      if (last && (this.unlinked.values().next().value ?? Infinity) > last) last = 0;
      return last > 0;
    };
  }
}

/** For a directive that stands for a link function. Call the result once it has run. */
export function injectLinked(): () => void {
  const linked = inject(LinkPhase).begin();
  inject(DestroyRef).onDestroy(linked);
  return linked;
}

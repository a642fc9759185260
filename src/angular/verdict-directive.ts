import { DestroyRef, Directive, effect, inject, input, output, signal, untracked } from '@angular/core';
import type { Params } from '../permits/rule.js';
import type { Subject } from '../router/permits-service.js';
import { BpPermits } from './permits.js';

/** What the guarding directives share: one verdict that follows the inputs and the rights. */
@Directive()
export abstract class VerdictDirective {
  /** The params that checks see, in place of the current ones. */
  readonly bpParams = input<Params>();
  readonly bpAllowed = output();
  readonly bpRefused = output();

  /** Undefined while it is awaited. */
  protected readonly verdict = signal<boolean | undefined>(undefined);

  /** Gives nothing while there is no rule yet, which refuses. */
  protected abstract subject(): Subject | undefined;

  constructor() {
    const permits = inject(BpPermits);
    const destroyRef = inject(DestroyRef);
    let announced: boolean | undefined;
    const hear = (allowed?: boolean): void => untracked(() => this.verdict.set(allowed));
    effect((onCleanup) => {
      const subject = this.subject();
      untracked(() => {
        hear();
        if (subject) onCleanup(permits.watch(subject, hear, hear));
      });
    });
    effect(() => {
      const allowed = this.verdict();
      if (allowed === undefined || allowed === announced || destroyRef.destroyed) return;
      announced = allowed;
      untracked(() => (allowed ? this.bpAllowed : this.bpRefused).emit());
    });
  }
}

import { Pipe, inject, signal, untracked } from '@angular/core';
import type { OnDestroy, PipeTransform } from '@angular/core';
import type { Params, Rule } from '../permits/rule.js';
import { BpPermits } from './permits.js';

/** `rule | bpCan: params`. False until the first verdict. */
@Pipe({ name: 'bpCan', pure: false })
export class BpCan implements PipeTransform, OnDestroy {
  private readonly permits = inject(BpPermits);
  /** Read during `transform`, so that a later verdict repaints the view. */
  private readonly changes = signal(0);
  private asked: [Rule | null | undefined, Params | undefined] | undefined;
  private allowed = false;
  private stop: (() => void) | undefined;

  transform(rule: Rule | null | undefined, params?: Params): boolean {
    if (!this.asked || this.asked[0] !== rule || this.asked[1] !== params) untracked(() => this.follow(rule, params));
    this.changes();
    return this.allowed;
  }

  ngOnDestroy(): void {
    this.stop?.();
  }

  private follow(rule: Rule | null | undefined, params: Params | undefined): void {
    this.stop?.();
    this.asked = [rule, params];
    this.allowed = false;
    let rendering = true;
    this.stop =
      rule == null
        ? undefined
        : this.permits.watch({ rule, params }, (allowed) => {
            this.allowed = allowed;
            if (!rendering) untracked(() => this.changes.update((count) => count + 1));
          });
    rendering = false;
  }
}

import { Directive, input, signal } from '@angular/core';
import type { DoCheck } from '@angular/core';
import type { Subject } from '../router/permits-service.js';
import { StrategyDirective } from './directives.js';
import { copy } from './values/copy.js';
import { equals } from './values/equals.js';

/** Nothing for a value that is no name, no list and no function that gives a list. */
function namesIn(given: unknown): string[] | undefined {
  const names: unknown = typeof given === 'function' ? given({}) : typeof given === 'string' ? [given] : given || [];
  return Array.isArray(names) ? names : undefined;
}

/** angular-permission's directive. It shows its element to whoever holds one of `bpOnly` and none of `bpExcept`, or may enter `bpState`. */
@Directive({ selector: '[bpPermission]' })
export class BpPermission extends StrategyDirective implements DoCheck {
  readonly bpOnly = input<unknown>();
  readonly bpExcept = input<unknown>();
  readonly bpState = input<string | null>();

  private readonly lists = signal<unknown[] | undefined>(undefined, { equal: equals });

  /** A list may change in place. */
  ngDoCheck(): void {
    this.lists.set(copy([this.bpOnly(), this.bpExcept()]));
  }

  protected strategyName = (): string => 'hide';

  protected subject(): Subject | undefined {
    const [state, params] = [this.bpState(), this.bpParams()];
    if (state) return { state, params };
    const [any, none] = this.lists()?.map(namesIn) ?? [];
    return any && none && { rule: { ...(any.length > 0 && { any }), none }, params };
  }
}

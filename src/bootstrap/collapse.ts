import { Directive, booleanAttribute, inject, input, output } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { BP_Q } from '../angular/built-ins/q.js';
import { injectLegacyIfAny } from '../angular/legacy.js';
import { legacyAnimates } from './internals.js';
import { injectProvided } from './settings.js';
import { Widget } from './widget.js';

/** It may give a promise, which is waited for. If that is rejected, nothing moves. */
export type CollapseGuard = (event?: undefined) => unknown;

/** `uib-collapse`: folds its element away while the value is truthy. */
@Directive({ selector: '[bpCollapse]' })
export class BpCollapse implements OnChanges {
  readonly bpCollapse = input<unknown>();
  readonly horizontal = input(false, { transform: booleanAttribute });
  readonly beforeExpand = input<CollapseGuard>();
  readonly beforeCollapse = input<CollapseGuard>();
  readonly afterExpand = output();
  readonly afterCollapse = output();

  private readonly widget = new Widget();
  private readonly element = this.widget.element;
  private readonly q = inject(BP_Q);
  private readonly legacy = injectLegacyIfAny();
  private readonly animation = injectProvided('collapse')?.animation;
  /** Counts the moves, so that one which is overtaken does not finish. */
  private moves = 0;

  ngOnChanges({ bpCollapse: change }: SimpleChanges): void {
    if (!change) return;
    const isOpen = !this.bpCollapse();
    if (change.firstChange && isOpen) {
      this.announce(true);
      return this.rest(true);
    }
    if (change.firstChange && !this.element.matches('.collapse, .in')) {
      this.rest(false);
      return this.widget.later(() => this.afterCollapse.emit());
    }
    this.widget.later(() => {
      if (isOpen && this.element.matches('.collapse.in')) return;
      const guard = isOpen ? this.beforeExpand() : this.beforeCollapse();
      void this.q.resolve(guard?.()).then(
        () => this.move(isOpen),
        () => undefined,
      );
    });
  }

  private move(isOpen: boolean): void {
    const { element } = this;
    const move = ++this.moves;
    const finish = (): void => {
      if (move !== this.moves) return;
      this.rest(isOpen);
      (isOpen ? this.afterExpand : this.afterCollapse).emit();
    };
    this.announce(isOpen);
    const animates = this.animation ?? (!this.legacy || legacyAnimates(this.legacy));
    const transitions = animates ? this.startTransitions(isOpen) : [];
    if (!transitions.length) return this.widget.apply(finish);
    element.classList.toggle('in', isOpen);
    void Promise.allSettled(transitions.map(({ finished }) => finished)).then(() => this.widget.apply(finish));
  }

  private startTransitions(isOpen: boolean): Animation[] {
    const { element } = this;
    const fullSize = (): string => `${this.horizontal() ? element.scrollWidth : element.scrollHeight}px`;
    if (!isOpen) this.resize(fullSize());
    element.classList.remove('collapse');
    element.classList.add('collapsing');
    // To measure has the browser take in the size that the transition starts from.
    const size = fullSize();
    this.resize(isOpen ? size : '0');
    return element.getAnimations().filter((one) => 'transitionProperty' in one);
  }

  private rest(isOpen: boolean): void {
    const { classList } = this.element;
    classList.remove('collapsing');
    classList.add('collapse');
    classList.toggle('in', isOpen);
    this.resize(isOpen ? '' : '0');
  }

  private resize(size: string): void {
    this.element.style[this.horizontal() ? 'width' : 'height'] = size;
  }

  private announce(isOpen: boolean): void {
    this.element.setAttribute('aria-expanded', String(isOpen));
    this.element.setAttribute('aria-hidden', String(!isOpen));
  }
}

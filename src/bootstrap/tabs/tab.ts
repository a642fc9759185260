/* eslint-disable @typescript-eslint/no-explicit-any -- The event is missing for a tab that code opens. */
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  computed,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import type { ElementRef, OnDestroy, OnInit } from '@angular/core';
import { Widget } from '../widget.js';
import { BpTabset } from './tabset.js';
import type { TabDeselection, TabEntry } from './tabset.js';

/** `uib-tab-heading`: a child of a tab that is shown in place of its `heading`. */
@Directive({ selector: '[bpTabHeading]' })
export class BpTabHeading {}

/** `uib-tab`. Its content is made at once, and moves into the tabset's panes. */
@Component({
  selector: 'li[bpTab]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'uib-tab nav-item',
    '[class]': 'classes()',
    '[class.active]': 'isActive()',
    '[class.disabled]': 'disable()',
  },
  template: `
    <a href class="nav-link" (click)="click($event)"
      ><ng-content select="[bpTabHeading]">{{ heading() }}</ng-content></a
    >
    <div #pane class="tab-pane" [class.active]="isShown()"><ng-content /></div>
  `,
})
export class BpTab implements OnInit, OnDestroy {
  readonly heading = input<unknown>();
  /** Without one, it gets the next number. */
  readonly index = input<unknown>();
  readonly classes = input<string | null>('');
  readonly disable = input<unknown>();
  readonly tabSelect = output<{ event: any }>();
  /** A function, since a tab that is removed while it is open is told as well. */
  readonly tabDeselect = input<(details: TabDeselection) => unknown>();

  protected readonly isActive = signal(false);
  protected readonly isShown = computed(() => !!this.entry() && this.entry()?.index === this.tabset.active());

  private readonly widget = new Widget();
  private readonly destroyRef = inject(DestroyRef);
  private readonly tabset = inject(BpTabset);
  private readonly pane = viewChild.required<ElementRef<HTMLElement>>('pane');
  private readonly entry = signal<TabEntry | undefined>(undefined);

  ngOnInit(): void {
    this.widget.later(() => {
      const entry: TabEntry = {
        index: this.index() ?? this.tabset.nextIndex(),
        pane: this.pane().nativeElement,
        isActive: this.isActive,
        select: (event) => this.destroyRef.destroyed || this.tabSelect.emit({ event }),
        deselect: (details) => this.tabDeselect()?.(details),
      };
      this.entry.set(entry);
      this.tabset.add(entry);
    });
  }

  ngOnDestroy(): void {
    const entry = this.entry();
    if (entry) this.tabset.remove(entry);
  }

  protected click(event: Event): void {
    if (!this.disable()) this.widget.apply(() => this.tabset.open(this.entry(), event));
    event.preventDefault();
  }
}

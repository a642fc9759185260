/* eslint-disable @typescript-eslint/no-explicit-any -- An index is whatever the screen gives its tabs. */
import { ChangeDetectionStrategy, Component, input, model, viewChild } from '@angular/core';
import type { ElementRef, OnChanges, SimpleChanges, WritableSignal } from '@angular/core';
import { Widget } from '../widget.js';

export interface TabDeselection {
  /** The click, if there was one. Its `preventDefault()` keeps the tab open. */
  event: any;
  /** The position of the tab that is to open. */
  nextPosition: any;
}

/** What a tabset knows of a tab. */
export interface TabEntry {
  index: any;
  pane: HTMLElement;
  isActive: WritableSignal<boolean>;
  select(event?: Event): void;
  deselect(details: TabDeselection): void;
}

/** `uib-tabset`. `active` is the index of the open tab. */
@Component({
  selector: 'div[bpTabset]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul
      class="nav"
      [class]="'nav-' + (type() || 'tabs')"
      [class.nav-stacked]="vertical()"
      [class.nav-justified]="justified()"
    >
      <ng-content />
    </ul>
    <div #panes class="tab-content"></div>
  `,
})
export class BpTabset implements OnChanges {
  readonly active = model<any>();
  readonly type = input<string | null>();
  readonly vertical = input<unknown>();
  readonly justified = input<unknown>();

  private readonly widget = new Widget();
  private readonly panes = viewChild.required<ElementRef<HTMLElement>>('panes');
  /** By index. */
  private readonly tabs: TabEntry[] = [];
  private openIndex: unknown;

  ngOnChanges(changes: SimpleChanges): void {
    if (!changes['active']) return;
    this.widget.later(() => {
      const active: unknown = this.active();
      if (active !== undefined && active !== this.openIndex) this.open(this.tabAt(active));
    });
  }

  /** @internal */
  nextIndex(): number {
    return this.tabs.length ? Math.max(...this.tabs.map(({ index }) => index)) + 1 : 0;
  }

  /** @internal */
  add(tab: TabEntry): void {
    const { tabs } = this;
    const next = tabs.find(({ index }) => index > tab.index);
    tabs.splice(next ? tabs.indexOf(next) : tabs.length, 0, tab);
    this.panes().nativeElement.insertBefore(tab.pane, next?.pane ?? null);
    if (tab.index === this.active() || (this.active() === undefined && tabs.length === 1))
      this.open(this.tabAt(tab.index));
  }

  /** @internal */
  remove(tab: TabEntry): void {
    tab.pane.remove();
    // Not at once: the tabset may be going too, and then no other tab is to open.
    this.widget.later(() => {
      const { tabs } = this;
      const at = tabs.indexOf(tab);
      if (tab.index === this.active()) this.open(tabs[at + 1] ?? tabs[at - 1]);
      tabs.splice(at, 1);
    });
  }

  /** @internal */
  open(tab: TabEntry | undefined, event?: Event): void {
    const before = this.tabAt(this.openIndex);
    before?.deselect({ event, nextPosition: tab && this.tabs.indexOf(tab) });
    if (before && event?.defaultPrevented) return;
    before?.isActive.set(false);
    if (!tab && this.openIndex === undefined) return;
    tab?.select(event);
    tab?.isActive.set(true);
    this.openIndex = tab ? tab.index : null;
    this.active.set(this.openIndex);
  }

  private tabAt(wanted: unknown): TabEntry | undefined {
    return this.tabs.find(({ index }) => index === wanted);
  }
}

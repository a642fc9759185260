/* eslint-disable @typescript-eslint/no-explicit-any -- Any value may say whether a group is open. */
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  TemplateRef,
  inject,
  input,
  model,
  signal,
  viewChild,
} from '@angular/core';
import type { OnChanges, OnDestroy, OnInit, SimpleChanges } from '@angular/core';
import { BpCollapse } from './collapse.js';
import { injectSettings } from './settings.js';
import { Widget, uniqueId } from './widget.js';

/** `uib-accordion`. */
@Component({
  selector: '[bpAccordion]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<div role="tablist" class="panel-group"><ng-content /></div>',
})
export class BpAccordion {
  readonly closeOthers = input<unknown>(injectSettings('accordion', { closeOthers: true }).closeOthers);

  /** @internal */
  readonly groups = new Set<BpAccordionGroup>();
}

/** `uib-accordion-group`. */
@Component({
  selector: '[bpAccordionGroup]',
  imports: [BpCollapse, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel', '[class]': 'isOpen() ? openClass() || "panel-open" : ""' },
  template: `
    <div
      role="tab"
      class="panel-heading"
      [id]="id + '-tab'"
      [attr.aria-selected]="isOpen() ?? ''"
      (keypress)="press($event)"
    >
      <h4 class="panel-title">
        <a
          role="button"
          data-toggle="collapse"
          href
          class="accordion-toggle"
          [attr.aria-expanded]="isOpen() ?? ''"
          [attr.aria-controls]="id + '-panel'"
          [attr.disabled]="isDisabled() ? 'disabled' : null"
          [attr.tabindex]="isDisabled() ? -1 : null"
          (click)="$event.preventDefault(); toggle()"
        >
          <span [class.text-muted]="isDisabled()">
            @if (headingTemplate(); as template) {
              <ng-container [ngTemplateOutlet]="template" />
            } @else {
              <ng-container>{{ heading() }}</ng-container>
            }
          </span>
        </a>
      </h4>
    </div>
    <div
      role="tabpanel"
      class="panel-collapse collapse"
      [id]="id + '-panel'"
      [attr.aria-labelledby]="id + '-tab'"
      [bpCollapse]="!isOpen()"
    >
      <div class="panel-body"><ng-content /></div>
    </div>
  `,
})
export class BpAccordionGroup implements OnChanges, OnDestroy {
  readonly heading = input<unknown>();
  readonly isOpen = model<any>();
  readonly isDisabled = input<unknown>();
  readonly openClass = input<string | null>();

  /** @internal */
  readonly headingTemplate = signal<TemplateRef<unknown> | undefined>(undefined);
  protected readonly id = uniqueId('accordiongroup');
  private readonly widget = new Widget();
  private readonly accordion = inject(BpAccordion);

  constructor() {
    this.accordion.groups.add(this);
  }

  ngOnChanges(changes: SimpleChanges): void {
    // Groups that come later in this check have not been open yet.
    const groups = [...this.accordion.groups];
    if (changes['isOpen']) this.widget.later(() => this.closeOthers(groups));
  }

  ngOnDestroy(): void {
    this.accordion.groups.delete(this);
  }

  protected press({ key }: KeyboardEvent): void {
    if (key === ' ') this.toggle();
  }

  protected toggle(): void {
    if (this.isDisabled()) return;
    this.widget.apply(() => {
      this.isOpen.set(!this.isOpen());
      this.closeOthers([...this.accordion.groups]);
    });
  }

  private closeOthers(groups: BpAccordionGroup[]): void {
    if (!this.isOpen() || !this.accordion.closeOthers()) return;
    for (const group of groups) if (group !== this && this.accordion.groups.has(group)) group.isOpen.set(false);
  }
}

/** `uib-accordion-heading`: its content is shown in place of its group's `heading`. */
@Component({
  selector: '[bpAccordionHeading]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ng-template><ng-content /></ng-template>',
})
export class BpAccordionHeading implements OnInit {
  private readonly group = inject(BpAccordionGroup);
  private readonly template = viewChild.required(TemplateRef);

  ngOnInit(): void {
    this.group.headingTemplate.set(this.template());
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- The event is missing when the time is up. */
import { ChangeDetectionStrategy, Component, EventEmitter, Output, ViewEncapsulation, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { Timer } from './timer.js';
import { Widget } from './widget.js';

/** `uib-alert`. It has a button if something listens to `alertClose`, and it is for that listener to remove it. */
@Component({
  selector: '[bpAlert]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'alert', role: 'alert', '[class.alert-dismissible]': 'alertClose.observed' },
  template: `
    <button type="button" class="close" [class.ng-hide]="!alertClose.observed" (click)="close($event)">
      &ngsp;<span aria-hidden="true">&times;</span>&ngsp;<span class="sr-only">Close</span>&ngsp;
    </button>
    <div><ng-content /></div>
  `,
  styles: '[bpAlert] > .close.ng-hide { display: none !important }',
})
export class BpAlert implements OnInit {
  /** In milliseconds. */
  readonly dismissOnTimeout = input<unknown>();
  @Output() readonly alertClose = new EventEmitter<{ event: any }>();

  private readonly widget = new Widget();
  private readonly timer = new Timer();

  ngOnInit(): void {
    const delay = this.dismissOnTimeout();
    if (delay) this.timer.start(() => this.close(), parseInt(String(delay), 10));
  }

  protected close(event?: Event): void {
    this.widget.apply(() => this.alertClose.emit({ event }));
  }
}

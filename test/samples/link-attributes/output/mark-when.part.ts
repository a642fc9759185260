import { Directive, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'mark-when, [mark-when]' })
export class MarkWhenPart implements OnInit {
  readonly markOptions = input<any>();
  readonly markWhen = input<any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    const options = this.markOptions() || { className: 'marked' };
    this.changes.watch(
      () => this.markWhen(),
      (isOn) => {
        this.element.toggleClass(options.className, !!isOn);
      },
    );
  }
}

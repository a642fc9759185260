import { Directive, model } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'close-flag, [close-flag]' })
export class CloseFlagPart implements OnInit {
  readonly closeFlag = model<any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.changes.watch(
      () => this.closeFlag(),
      (isOpen) => {
        this.element.attr('aria-expanded', String(isOpen));
      },
    );
    this.element.on('click', () => {
      this.closeFlag.set(!this.closeFlag());
      this.changes.apply();
    });
  }
}

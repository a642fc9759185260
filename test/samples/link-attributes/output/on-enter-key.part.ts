import { Directive, output } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'on-enter-key, [x-on-enter-key]' })
export class OnEnterKeyPart implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix -- Its users know it by this name.
  readonly onEnterKey = output();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element.on('keydown', (event: any) => {
      if (event.key === 'Enter') this.changes.apply(() => this.onEnterKey.emit());
    });
  }
}

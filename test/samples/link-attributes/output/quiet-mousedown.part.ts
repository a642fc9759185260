import { Directive, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

const name = 'quietMousedown';

const type = 'mousedown';

@Directive({ selector: 'quiet-mousedown, [quiet-mousedown]' })
export class QuietMousedownPart implements OnInit {
  readonly quietMousedown = input<(locals?: any) => any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element.on(type, (event: any) => this.changes.apply(() => this.quietMousedown()?.(event)));
  }
}

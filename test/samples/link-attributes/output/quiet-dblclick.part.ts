import { Directive, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

const name = 'quietDblclick';

const type = 'dblclick';

@Directive({ selector: 'quiet-dblclick, [quiet-dblclick]' })
export class QuietDblclickPart implements OnInit {
  readonly quietDblclick = input<(locals?: any) => any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element.on(type, (event: any) => this.changes.apply(() => this.quietDblclick()?.(event)));
  }
}

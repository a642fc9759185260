import { Directive, input, output } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAttrs, injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'guarded-click, [guarded-click]' })
export class GuardedClickPart implements OnInit {
  readonly guardIf = input<(locals?: any) => any>();
  readonly guardedClick = output<any>();

  private readonly element = injectElement();
  private readonly attrs = injectAttrs();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    let count = 0;
    this.element.on('click', () => {
      count++;
      if (this.attrs.guardIf && !this.guardIf()?.({ count: count })) return;
      this.guardedClick.emit({ count: count });
      this.changes.apply();
    });
  }
}

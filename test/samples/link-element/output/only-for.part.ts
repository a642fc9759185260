import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAttrs, injectElement } from 'borderpost/angular';

@Directive({ selector: 'only-for, [only-for]' })
export class OnlyForPart implements OnInit {
  private readonly element = injectElement();
  private readonly attrs = injectAttrs();

  ngOnInit(): void {
    if (this.attrs.onlyFor !== 'everyone') this.element.remove();
  }
}

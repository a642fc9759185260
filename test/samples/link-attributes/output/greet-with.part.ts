import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAttrs, injectElement } from 'borderpost/angular';

@Directive({ selector: 'greet-with, [greet-with]' })
export class GreetWithPart implements OnInit {
  private readonly element = injectElement();
  private readonly attrs = injectAttrs();

  ngOnInit(): void {
    this.attrs.$observe('greetWith', (name: any) => {
      this.element.text((this.attrs.greeting || 'Hello') + ', ' + name);
      this.attrs.$set('ariaLabel', name);
    });
  }
}

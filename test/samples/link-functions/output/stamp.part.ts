import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAfterStart, injectElement } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Directive({ selector: '[stamp]' })
export class StampPart implements OnInit {
  private readonly log = inject(LOG);
  private readonly element = injectElement();
  private readonly afterStart = injectAfterStart();

  prefix = 'stamped';

  ngOnInit(): void {
    this.afterStart();
    this.element.text(this.label());
    this.log.add('class');
  }

  label() {
    return this.prefix + '!';
  }
}

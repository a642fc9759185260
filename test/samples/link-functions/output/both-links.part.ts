import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAfterStart, injectElement } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Directive({ selector: 'both-links, [both-links]' })
export class BothLinksPart implements OnInit {
  private readonly element = injectElement();
  private readonly log = inject(LOG);
  private readonly afterStart = injectAfterStart();

  ngOnInit(): void {
    this.preLink();
    this.link();
    this.afterStart();
  }

  private preLink(): void {
    const step = 'pre';
    this.log.add(step);
  }

  private link(): void {
    const step = 'post';
    this.log.add(step + ' ' + this.element.children().length);
  }
}

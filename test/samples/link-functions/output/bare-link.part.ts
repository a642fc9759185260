import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAfterStart, injectElement } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Directive({ selector: 'bare-link, [bare-link]' })
export class BareLinkPart implements OnInit {
  private readonly e = injectElement();
  private readonly log = inject(LOG);
  private readonly afterStart = injectAfterStart();

  ngOnInit(): void {
    this.afterStart();
    this.e.addClass('bare');
    this.log.add('bare');
  }
}

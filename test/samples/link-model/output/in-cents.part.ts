import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectModel } from 'borderpost/angular';

@Directive({ selector: 'in-cents, [in-cents]' })
export class InCentsPart implements OnInit {
  private readonly ctrl = injectModel('?');

  ngOnInit(): void {
    if (!this.ctrl) return;
    this.ctrl.$formatters.push((cents: any) => {
      return (cents / 100).toFixed(2);
    });
    this.ctrl.$parsers.push((text: any) => {
      this.ctrl.$setValidity('amount', !isNaN(text));
      return isNaN(text) ? undefined : Math.round(text * 100);
    });
  }
}

import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement, injectRequired } from 'borderpost/angular';

@Directive({ selector: 'flag-faults, [flag-faults]' })
export class FlagFaultsPart implements OnInit {
  private readonly element = injectElement();
  private readonly form = injectRequired('form');
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element[0]
      .querySelectorAll('input.ng-untouched, input.ng-touched, select.ng-untouched, select.ng-touched')
      .forEach((field: any) => {
        this.changes.watch(
          () => this.form()[field.name].$invalid && this.form()[field.name].$dirty,
          (isFaulty) => field.classList.toggle('faulty', !!isFaulty),
        );
      });
  }
}

import { Directive, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAfterStart, injectChanges, injectModel } from 'borderpost/angular';

@Directive({ selector: 'same-as, [same-as]' })
export class SameAsPart implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly other = input<any>(undefined, { alias: 'sameAs' });

  private readonly ngModel = injectModel();
  private readonly changes = injectChanges();
  private readonly afterStart = injectAfterStart();

  ngOnInit(): void {
    this.afterStart();
    this.ngModel.$validators.same = (value: any) => {
      return value === this.other();
    };
    this.changes.watch(
      () => this.other(),
      () => {
        this.ngModel.$validate();
      },
    );
  }
}

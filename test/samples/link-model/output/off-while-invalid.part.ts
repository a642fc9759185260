import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement, injectRequired } from 'borderpost/angular';

@Directive({ selector: 'off-while-invalid, [off-while-invalid]' })
export class OffWhileInvalidPart implements OnInit {
  private readonly element = injectElement();
  private readonly form = injectRequired('^^form');
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.changes.watch(
      () => {
        return this.form().$invalid;
      },
      (isInvalid) => {
        this.element.prop('disabled', isInvalid);
      },
    );
  }
}

import { Directive, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement, injectModel, injectRequired } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Directive({ selector: 'shouted, [shouted]' })
export class ShoutedPart implements OnInit {
  readonly shoutedNgModel = input<any>();

  private readonly element = injectElement();
  private readonly ngModel = injectModel();
  private readonly form = injectRequired('^form');
  private readonly log = inject(LOG);
  private readonly changes = injectChanges();

  ngOnInit(): void {
    const model = this.ngModel;
    model.$parsers.push((text: any) => {
      if (text !== text.toUpperCase()) {
        model.$setViewValue(text.toUpperCase());
        model.$render();
      }
      return text.toUpperCase();
    });
    model.$viewChangeListeners.push(() => {
      this.log.add(this.form().$name + '.' + model.$name + ' changed');
    });
    this.changes.watch(
      () => this.shoutedNgModel(),
      (value) => {
        this.element.attr('title', value || 'empty');
      },
    );
  }
}

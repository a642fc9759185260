import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectSettings } from '../settings.js';
import type { PagerSettings } from '../settings.js';
import { Paging } from './paging.js';

/** `uib-pager`. */
@Component({
  selector: '[bpPager]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'pager' },
  template: `
    @for (link of links(); track $index) {
      <li [class]="align() ? link.classes : ''" [class.disabled]="link.isDisabled">
        <a
          href
          [attr.disabled]="link.isDisabled ? 'disabled' : null"
          [attr.tabindex]="link.isDisabled ? -1 : null"
          (click)="click(link, $event)"
          >{{ link.text }}</a
        >
      </li>
    }
  `,
})
export class BpPager extends Paging {
  protected readonly settings = injectSettings<PagerSettings>('pager', {
    itemsPerPage: 10,
    previousText: '« Previous',
    nextText: 'Next »',
    align: true,
  });

  readonly align = input<unknown>(this.settings.align);

  protected readonly links = computed(() => [
    this.linkTowards(1, this.page() - 1, this.previousText() || this.settings.previousText, 'previous'),
    this.linkTowards(this.pageCount(), this.page() + 1, this.nextText() || this.settings.nextText, 'next'),
  ]);
}

import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import { injectSettings } from '../settings.js';
import type { PaginationSettings } from '../settings.js';
import { pageRange } from './page-range.js';
import { Paging, wholeNumber } from './paging.js';
import type { PageLink } from './paging.js';

/** `uib-pagination`. */
@Component({
  selector: '[bpPagination]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'pagination', role: 'menu' },
  template: `
    @for (link of links(); track link.key) {
      <li role="menuitem" [class]="link.classes" [class.disabled]="link.isDisabled">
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
export class BpPagination extends Paging {
  protected readonly settings = injectSettings<PaginationSettings>('pagination', {
    itemsPerPage: 10,
    maxSize: undefined,
    boundaryLinks: false,
    boundaryLinkNumbers: false,
    directionLinks: true,
    rotate: true,
    forceEllipses: false,
    firstText: 'First',
    previousText: 'Previous',
    nextText: 'Next',
    lastText: 'Last',
  });

  readonly maxSize = input<unknown>(this.settings.maxSize);
  readonly boundaryLinks = input<unknown>(this.settings.boundaryLinks);
  readonly boundaryLinkNumbers = input<unknown>(this.settings.boundaryLinkNumbers);
  readonly directionLinks = input<unknown>(this.settings.directionLinks);
  readonly rotate = input<unknown>(this.settings.rotate);
  readonly forceEllipses = input<unknown>(this.settings.forceEllipses);
  readonly firstText = input<string | null>();
  readonly lastText = input<string | null>();
  readonly pageLabel = input<(page: number) => unknown>((page) => page);

  /** While the model is out of range, the numbers stay as they were. */
  private readonly listed = linkedSignal<[number, number], [page: number, count: number] | undefined>({
    source: () => [this.page(), this.pageCount() ?? 0],
    computation: ([page, count], before) => (page > 0 && page <= count ? [page, count] : before?.value),
  });

  protected readonly links = computed(() => {
    const [page, count, listed] = [this.page(), this.pageCount(), this.listed()];
    const arrow = (name: 'first' | 'previous' | 'next' | 'last', end: number | undefined, target: number) => {
      const isShown = name === 'first' || name === 'last' ? this.boundaryLinks() : this.directionLinks();
      const text = this[`${name}Text`]() || this.settings[`${name}Text`];
      const classes = `pagination-${name === 'previous' ? 'prev' : name}`;
      return isShown ? [{ ...this.linkTowards(end, target, text, classes), key: name }] : [];
    };
    return [
      ...arrow('first', 1, 1),
      ...arrow('previous', 1, page - 1),
      ...(listed ? this.numbers(...listed) : []).map((link, key) => ({ ...link, key })),
      ...arrow('next', count, page + 1),
      ...arrow('last', count, count ?? 0),
    ];
  });

  private numbers(current: number, count: number): PageLink[] {
    return pageRange(current, count, {
      maxSize: wholeNumber(this.maxSize()),
      rotate: !!this.rotate(),
      forceEllipses: !!this.forceEllipses(),
      boundaryLinkNumbers: !!this.boundaryLinkNumbers(),
    }).map(({ page, text }) => ({
      page,
      text: text ?? this.pageLabel()(page),
      classes: page === current ? 'pagination-page active' : 'pagination-page',
      isDisabled: !!this.isDisabled() && page !== current,
    }));
  }
}

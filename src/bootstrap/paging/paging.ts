import { Directive, input, output, signal } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { injectModel } from '../../angular/link/model.js';
import { Widget } from '../widget.js';

/** One item of the list. */
export interface PageLink {
  page: number;
  text: unknown;
  classes: string;
  isDisabled: boolean;
}

export const wholeNumber = (value: unknown): number => parseInt(String(value), 10);

/** What a pagination and a pager share. The page is the element's `bpModel`. */
@Directive()
export abstract class Paging implements OnChanges {
  readonly totalItems = input<unknown>();
  readonly itemsPerPage = input<unknown>();
  readonly previousText = input<string | null>();
  readonly nextText = input<string | null>();
  readonly isDisabled = input<unknown>();
  readonly numPagesChange = output<number>();

  protected abstract readonly settings: { itemsPerPage: number };
  protected readonly page = signal(1);
  /** Unknown until there is something to count by. */
  protected readonly pageCount = signal<number | undefined>(undefined);

  private readonly widget = new Widget();
  private readonly field = injectModel();
  private hasOwnSize = false;

  constructor() {
    this.field['$render'] = () => this.page.set(wholeNumber(this.field['$viewValue']) || 1);
  }

  ngOnChanges({ totalItems, itemsPerPage }: SimpleChanges): void {
    this.hasOwnSize ||= !!itemsPerPage;
    if (!itemsPerPage && totalItems?.currentValue === totalItems?.previousValue) return;
    const size = this.hasOwnSize ? wholeNumber(this.itemsPerPage()) : this.settings.itemsPerPage;
    const count = size < 1 ? 1 : Math.max(Math.ceil(Number(this.totalItems()) / size) || 0, 1);
    this.pageCount.set(count);
    this.widget.later(() => {
      this.numPagesChange.emit(count);
      if (this.page() > count) this.turnTo(count);
    });
  }

  /** A link to the previous or the next page, or to the first or the last, which is disabled at that end. */
  protected linkTowards(end: number | undefined, page: number, text: unknown, classes: string): PageLink {
    return { page, text, classes, isDisabled: this.page() === end || !!this.isDisabled() };
  }

  protected click({ page }: PageLink, event: Event): void {
    event.preventDefault();
    if (this.isDisabled() || page === this.page() || page < 1 || page > (this.pageCount() ?? 0)) return;
    (event.target as HTMLElement).blur();
    this.widget.apply(() => this.turnTo(page));
  }

  private turnTo(page: number): void {
    this.field['$setViewValue'](page);
    this.field['$render']();
  }
}

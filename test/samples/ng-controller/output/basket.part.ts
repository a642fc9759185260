import { ChangeDetectionStrategy, Component, Input, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpItems, BpPart, BpText, inherit, injectEvents, providePlace } from 'borderpost/angular';
import { BookRowPart } from './book-row.part';

@Component({
  selector: '[basket-controller]',
  imports: [BookRowPart, BpItems, BpText],
  templateUrl: './basket.part.html',
  hostDirectives: [BpPart],
  viewProviders: [providePlace()],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class BasketPart implements OnInit {
  readonly loans = input<any>();
  reader?: string;
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  @Input('reader') set inheritedReader(value: any) {
    inherit(this, 'reader', value);
  }
  readonly books = input<unknown>();

  private readonly events = injectEvents();

  title = 'Basket';

  ngOnInit(): void {
    this.events.on('closing', () => {
      this.title = 'Closed';
    });
  }

  take = (book: unknown) => {
    this.loans().push(book);
  };
}

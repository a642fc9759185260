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
  reader: any;
  @Input('reader') set inheritedReader(value: any) {
    inherit(this, 'reader', value);
  }
  readonly books = input<any>();

  private readonly events = injectEvents();

  title = 'Basket';

  ngOnInit(): void {
    this.events.on('closing', () => {
      this.title = 'Closed';
    });
  }

  take = (book: any) => {
    this.loans().push(book);
  };
}

import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'book-card',
  imports: [BpText],
  templateUrl: './book-card.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class BookCardPart {
  readonly book = input<any>();
}

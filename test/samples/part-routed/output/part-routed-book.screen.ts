import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpOnce, injectInherited } from 'borderpost/angular';
import { BookCardPart } from './book-card.part';

@Component({
  selector: 'app-part-routed-book-screen',
  imports: [BookCardPart, BpOnce],
  templateUrl: './part-routed-book.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartRoutedBookScreen {
  protected readonly inherited = injectInherited();
}

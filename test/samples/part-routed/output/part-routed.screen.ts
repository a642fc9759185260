import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpView } from 'borderpost/angular';
import { BookCardPart } from './book-card.part';

@Component({
  selector: 'app-part-routed-screen',
  imports: [BookCardPart, BpView],
  templateUrl: './part-routed.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartRoutedScreen {}

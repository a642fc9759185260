import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpOnce, BpText, injectInherited } from 'borderpost/angular';
import { RoutedJarCardPart } from './routed-jar-card.part';

@Component({
  selector: 'app-card-screen',
  imports: [BpOnce, BpText, RoutedJarCardPart],
  templateUrl: './card.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CardScreen {
  protected readonly inherited = injectInherited();
}

import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'later-card',
  imports: [BpText],
  templateUrl: './later-card.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class LaterCardPart {
  readonly heading = input<unknown>();
}

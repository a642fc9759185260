import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'price-tag',
  imports: [BpText],
  templateUrl: './price-tag.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class PriceTagPart {
  readonly amount = input<unknown>();
  readonly currency = input<unknown>();
  readonly note = input<any>();
}

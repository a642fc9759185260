import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'count-down',
  imports: [BpText],
  templateUrl: './count-down.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class CountDownPart {
  readonly from = input<any>();
}

import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: '[tally-controller]',
  imports: [BpText],
  templateUrl: './tally.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TallyPart {
  readonly total = input<any>();
  readonly parentTotal = model<any>();

  add() {
    this.parentTotal.set(this.total() + 1);
  }
}

import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: '[tally2-controller]',
  imports: [BpText],
  templateUrl: './tally-2.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class Tally2Part {
  readonly total = input<any>();
  readonly parentTotal = model<any>();

  add() {
    this.parentTotal.set(this.total() + 1);
  }
}

import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'row-line, [row-line]',
  imports: [BpText],
  templateUrl: './row-line.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class RowLinePart {
  readonly $index = input<unknown>();
  readonly row = input<unknown>();
  readonly vm = input<any>();
  readonly drop = input<any>();
}

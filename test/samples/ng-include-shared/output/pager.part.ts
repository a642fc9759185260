import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: '[pager-include]',
  imports: [BpText],
  templateUrl: './pager.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class PagerPart {
  readonly vm = input<any>();
}

import { ChangeDetectionStrategy, Component, Input, input } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: '[subject-tree-include]',
  imports: [BpItems, BpText],
  templateUrl: './subject-tree.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class SubjectTreePart {
  @Input() subject: any;
  readonly vm = input<any>();
}

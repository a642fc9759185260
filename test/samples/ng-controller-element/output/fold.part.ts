import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'div[fold-controller]',
  templateUrl: './fold.part.html',
  host: { '[class.open]': 'isOpen' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class FoldPart {
  isOpen: any = false;
}

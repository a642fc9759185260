import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpSlot, BpText, injectScope } from 'borderpost/angular';
import { FoldPart } from './fold.part';
import { islands } from './ng-controller-element.islands';

@Component({
  selector: 'ng-controller-element-screen',
  imports: [BpIsland, BpSlot, BpText, FoldPart],
  templateUrl: './ng-controller-element.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgControllerElementScreen {
  protected readonly islands = islands;
  total = 0;

  constructor() {
    injectScope(this, { share: ['total'] });
  }
}

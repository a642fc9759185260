import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { FoldPart } from './fold.part';
import { islands } from './ng-controller-element.islands';
import { TallyPart } from './tally.part';

@Component({
  selector: 'ng-controller-element-screen',
  imports: [BpIsland, BpText, FoldPart, TallyPart],
  templateUrl: './ng-controller-element.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgControllerElementScreen {
  protected readonly islands = islands;
  total: any = 0;

  constructor() {
    injectScope(this, { share: ['total'] });
  }
}

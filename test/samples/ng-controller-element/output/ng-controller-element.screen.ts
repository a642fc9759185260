import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { FoldPart } from './fold.part';
import { islands } from './ng-controller-element.islands';
import { Tally2Part } from './tally-2.part';

@Component({
  selector: 'app-ng-controller-element-screen',
  imports: [BpIsland, BpText, FoldPart, Tally2Part],
  templateUrl: './ng-controller-element.screen.html',
  host: { '[style.display]': '"contents"' },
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

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpItems, BpLegacyEvents, BpSlot, BpText, injectScope } from 'borderpost/angular';
import { islands } from './island-wrapper.islands';

@Component({
  selector: 'app-island-wrapper-screen',
  imports: [BpIsland, BpItems, BpSlot, BpText],
  templateUrl: './island-wrapper.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IslandWrapperScreen {
  protected readonly islands = islands;
  pots = ['tall', 'wide'];

  constructor() {
    injectScope(this, { share: ['pots'] });
  }
}

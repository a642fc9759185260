import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './night.islands';

@Component({
  selector: 'night-screen',
  imports: [BpIsland, BpText],
  templateUrl: './night.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NightScreen {
  protected readonly islands = islands;
  found: any = document.querySelectorAll('body, #night-title').length;

  constructor() {
    injectScope(this, { share: ['found'] });
  }
}

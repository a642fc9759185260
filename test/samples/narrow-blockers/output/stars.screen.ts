import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './stars.islands';

@Component({
  selector: 'stars-screen',
  imports: [BpIsland, BpText],
  templateUrl: './stars.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StarsScreen {
  protected readonly islands = islands;
  found: any = document.querySelectorAll('.stars').length;

  constructor() {
    injectScope(this, { share: ['found'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpIsland, BpText, injectScope } from 'borderpost/angular';
import { islands } from './link-refused.islands';

@Component({
  selector: 'app-link-refused-screen',
  imports: [BpAttach, BpIsland, BpText],
  templateUrl: './link-refused.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkRefusedScreen {
  protected readonly islands = islands;
  markup = '<b>{{ 1 + 1 }}</b>';

  constructor() {
    injectScope(this, { share: ['markup'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, injectScope } from 'borderpost/angular';
import { islands } from './plain-markup.islands';

@Component({
  selector: 'plain-markup-screen',
  imports: [BpIsland],
  templateUrl: './plain-markup.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainMarkupScreen {
  protected readonly islands = islands;
  shelf: any = { id: 7, colour: 'teal' };

  constructor() {
    injectScope(this, { share: ['shelf'] });
  }
}

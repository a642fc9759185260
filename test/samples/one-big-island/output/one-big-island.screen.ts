import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, injectScope } from 'borderpost/angular';
import { islands } from './one-big-island.islands';

@Component({
  selector: 'app-one-big-island-screen',
  imports: [BpIsland],
  templateUrl: './one-big-island.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OneBigIslandScreen {
  protected readonly islands = islands;
  zoom = 2;

  constructor() {
    injectScope(this, { share: ['zoom'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpItems, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './bootstrap-refusals.islands';

@Component({
  selector: 'app-bootstrap-refusals-screen',
  imports: [BpIsland, BpItems, BpText],
  templateUrl: './bootstrap-refusals.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapRefusalsScreen {
  protected readonly islands = islands;
  formats = ['book'];
  format: unknown;

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}

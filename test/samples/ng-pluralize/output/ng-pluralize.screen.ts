import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, injectScope } from 'borderpost/angular';
import { islands } from './ng-pluralize.islands';

@Component({
  selector: 'ng-pluralize-screen',
  imports: [BpIsland],
  templateUrl: './ng-pluralize.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgPluralizeScreen {
  protected readonly islands = islands;
  first = 'Ada';
  readers: any;

  constructor() {
    injectScope(this, { share: ['readers', 'first'] });
  }
}

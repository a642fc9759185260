import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpIsland, BpItems, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './ng-include.islands';

@Component({
  selector: 'ng-include-screen',
  imports: [BpInit, BpIsland, BpItems, BpText],
  templateUrl: './ng-include.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeScreen {
  protected readonly scope = injectScope(this, { share: ['note', 'title', 'shelves', 'loaded'] });

  protected readonly islands = islands;
  title: any = 'Shelves';
  shelves: any = [{ name: 'Poetry' }, { name: 'Plays' }];
  loaded: any = [];

  note(what: any) {
    this.loaded.push(what);
  }
}

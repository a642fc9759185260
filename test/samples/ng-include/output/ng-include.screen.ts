import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpItems, BpLegacyEvents, BpPlain, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-ng-include-screen',
  imports: [BpInit, BpItems, BpPlain, BpText],
  templateUrl: './ng-include.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeScreen {
  protected readonly inherited = injectInherited();

  title = 'Shelves';
  shelves = [{ name: 'Poetry' }, { name: 'Plays' }];
  loaded: unknown[] = [];

  note(what: string) {
    this.loaded.push(what);
  }
}

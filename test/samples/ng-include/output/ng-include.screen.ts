import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpItems, BpLegacyEvents, BpPlain, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'ng-include-screen',
  imports: [BpInit, BpItems, BpPlain, BpText],
  templateUrl: './ng-include.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeScreen {
  protected readonly inherited = injectInherited();

  title: any = 'Shelves';
  shelves: any = [{ name: 'Poetry' }, { name: 'Plays' }];
  loaded: any = [];

  note(what: any) {
    this.loaded.push(what);
  }
}

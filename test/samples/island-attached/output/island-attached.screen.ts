import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpItems, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './island-attached.islands';

@Component({
  selector: 'island-attached-screen',
  imports: [BpAttach, BpItems, BpText],
  templateUrl: './island-attached.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IslandAttachedScreen {
  protected readonly islands = islands;
  shelves: any = [{ name: 'Poetry' }, { name: '{{ 1 + 1 }}' }];
  isFolded: any = true;
  picked: any;
  isOpen: any;

  constructor() {
    injectScope(this, { as: 'vm' });
  }

  pick = (shelf: any) => {
    this.picked = shelf.name;
    shelf.isPicked = true;
  };
}

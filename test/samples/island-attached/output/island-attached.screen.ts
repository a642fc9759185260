import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpItems, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './island-attached.islands';

@Component({
  selector: 'app-island-attached-screen',
  imports: [BpAttach, BpItems, BpText],
  templateUrl: './island-attached.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IslandAttachedScreen {
  protected readonly islands = islands;
  shelves: { name?: string }[] | undefined = [{ name: 'Poetry' }, { name: '{{ 1 + 1 }}' }];
  isFolded = true;
  picked: unknown;
  isOpen: unknown;

  constructor() {
    injectScope(this, { as: 'vm' });
  }

  pick = (shelf: { name?: unknown; isPicked?: boolean }) => {
    this.picked = shelf.name;
    shelf.isPicked = true;
  };
}

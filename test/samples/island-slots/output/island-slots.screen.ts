import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpIsland, BpItems, BpLegacyEvents, BpSlot, BpText, injectScope } from 'borderpost/angular';
import { islands } from './island-slots.islands';

@Component({
  selector: 'app-island-slots-screen',
  imports: [BpAttach, BpIsland, BpItems, BpSlot, BpText],
  templateUrl: './island-slots.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IslandSlotsScreen {
  protected readonly islands = islands;
  books: any = [
    { title: 'Emma', stars: 1 },
    { title: 'Kim', stars: 3 },
  ];

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}

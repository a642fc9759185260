import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpItems, BpSlot, BpText, injectScope } from 'borderpost/angular';
import { islands } from './released-island-slots.islands';

@Component({
  selector: 'released-island-slots-screen',
  imports: [BpIsland, BpItems, BpSlot, BpText],
  templateUrl: './released-island-slots.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedIslandSlotsScreen {
  protected readonly islands = islands;
  books: any = [
    { title: 'Emma', stars: 1 },
    { title: 'Kim', stars: 3 },
  ];

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}

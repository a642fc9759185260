import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { islands } from './released-tabs.islands';

@Component({
  selector: 'released-tabs',
  imports: [BpIsland, BpText],
  templateUrl: './released-tabs.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedTabsScreen {
  protected readonly islands = islands;
  all: any = [];
  picked: any;

  constructor() {
    injectScope(this, { requiredAs: 'releasedTabs', isolate: true });
  }

  pick = (name: any) => {
    this.picked = name;
  };
}

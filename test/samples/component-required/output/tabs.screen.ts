import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './tabs.islands';

@Component({
  selector: 'tabs',
  imports: [BpIsland, BpText],
  templateUrl: './tabs.screen.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabsScreen {
  protected readonly islands = islands;
  all: unknown[] | undefined = [];
  picked: unknown;

  constructor() {
    injectScope(this, { requiredAs: 'tabs', isolate: true });
  }

  pick = (name: unknown) => {
    this.picked = name;
  };
}

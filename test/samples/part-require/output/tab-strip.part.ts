import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText, injectScope, providePlace } from 'borderpost/angular';

@Component({
  selector: 'tab-strip',
  imports: [BpItems, BpText],
  templateUrl: './tab-strip.part.html',
  hostDirectives: [BpLegacyEvents],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TabStripPart {
  panes: any[] = [];
  selected: any;

  constructor() {
    injectScope(this, { requiredAs: 'tabStrip' });
  }

  select = (pane: any) => {
    this.selected = pane;
  };

  add = (pane: any) => {
    if (this.panes.push(pane) === 1) this.select(pane);
  };
}

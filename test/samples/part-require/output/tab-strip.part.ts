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
  panes: unknown[] = [];
  selected: unknown;

  constructor() {
    injectScope(this, { requiredAs: 'tabStrip' });
  }

  select = (pane: unknown) => {
    this.selected = pane;
  };

  add = (pane: unknown) => {
    if (this.panes.push(pane) === 1) this.select(pane);
  };
}

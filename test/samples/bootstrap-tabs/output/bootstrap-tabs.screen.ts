import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpModel, BpText } from 'borderpost/angular';
import { BpTab, BpTabHeading, BpTabset } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-tabs-screen',
  imports: [BpItems, BpModel, BpTab, BpTabHeading, BpTabset, BpText],
  templateUrl: './bootstrap-tabs.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapTabsScreen {
  shelves = [
    { id: 5, name: 'Poetry' },
    { id: 6, name: '<b>Plays</b>' },
  ];
  heard: unknown[] = [];
  draft: unknown;
  active: any;

  leave(event: any, next: any) {
    this.heard.push('to ' + next);
    if (event && this.draft) event.preventDefault();
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-dom-events-screen',
  imports: [BpText],
  templateUrl: './dom-events.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DomEventsScreen {
  heard: unknown[] = [];
  isNear?: boolean;

  hear(what: unknown) {
    this.heard.push(what);
    return false;
  }
}

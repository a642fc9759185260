import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpDigest, BpText } from 'borderpost/angular';

@Component({
  selector: 'dom-events-screen',
  imports: [BpDigest, BpText],
  templateUrl: './dom-events.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DomEventsScreen {
  heard: any = [];
  isNear: any;

  hear(what: any): any {
    this.heard.push(what);
    return false;
  }
}

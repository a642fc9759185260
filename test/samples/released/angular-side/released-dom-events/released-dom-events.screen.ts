import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpDigest, BpText } from 'borderpost/angular';

@Component({
  selector: 'released-dom-events-screen',
  imports: [BpDigest, BpText],
  templateUrl: './released-dom-events.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedDomEventsScreen {
  heard: any = [];
  isNear: any;

  hear(what: any): any {
    this.heard.push(what);
    return false;
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpHold, BpInit, BpItems, BpLegacyEvents, BpText, BpTry, injectScope } from 'borderpost/angular';
import { islands } from './ng-init-order.islands';

@Component({
  selector: 'ng-init-order-screen',
  imports: [BpAttach, BpHold, BpInit, BpItems, BpText, BpTry],
  templateUrl: './ng-init-order.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgInitOrderScreen {
  protected readonly islands = islands;
  rooms: any = [{}];
  hall: any = {};

  constructor() {
    injectScope(this, { share: ['hall'] });
  }

  unlock(place: any) {
    place.doors = ['front', 'back'];
  }

  doorsOf(place: any): any {
    return place.doors.length;
  }

  booksOf(place: any): any {
    return place.shelf.length;
  }
}

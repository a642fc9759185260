import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAttach, BpHold, BpInit, BpItems, BpLegacyEvents, BpText, BpTry, injectScope } from 'borderpost/angular';
import { islands } from './ng-init-order.islands';

@Component({
  selector: 'app-ng-init-order-screen',
  imports: [BpAttach, BpHold, BpInit, BpItems, BpText, BpTry],
  templateUrl: './ng-init-order.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgInitOrderScreen {
  protected readonly islands = islands;
  rooms = [{}];
  hall: any = {};

  constructor() {
    injectScope(this, { share: ['hall'] });
  }

  unlock(place: { doors: string[] }) {
    place.doors = ['front', 'back'];
  }

  doorsOf(place: { doors: { length?: unknown } }): any {
    return place.doors.length;
  }

  booksOf(place: { shelf: { length?: unknown } }) {
    return place.shelf.length;
  }
}

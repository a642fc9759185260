import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'released-ng-switch-screen',
  templateUrl: './released-ng-switch.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgSwitchScreen {
  status: any = 'in';
}

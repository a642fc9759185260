import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'ng-switch-screen',
  templateUrl: './ng-switch.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgSwitchScreen {
  status: any = 'in';
}

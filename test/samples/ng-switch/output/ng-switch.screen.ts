import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'app-ng-switch-screen',
  templateUrl: './ng-switch.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgSwitchScreen {
  status: unknown = 'in';
}

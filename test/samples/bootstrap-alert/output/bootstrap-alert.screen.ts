import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText, plus } from 'borderpost/angular';
import { BpAlert } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-alert-screen',
  imports: [BpAlert, BpItems, BpText],
  templateUrl: './bootstrap-alert.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapAlertScreen {
  protected readonly plus = plus;
  alerts = [
    { kind: 'danger', text: '<b>Overdue</b>' },
    { kind: 'info', text: 'Held' },
  ];
  isSaved?: boolean;
  wasSaved?: boolean;
}

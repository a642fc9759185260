import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { BpBar, BpProgress, BpProgressbar } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-progress-screen',
  imports: [BpBar, BpItems, BpProgress, BpProgressbar, BpText],
  templateUrl: './bootstrap-progress.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapProgressScreen {
  read: any = 1;
  parts: any = [
    { size: 30, kind: 'success' },
    { size: 45.5, kind: 'danger' },
  ];
  unknown: any;
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpModel } from 'borderpost/angular';
import { BpBtnCheckbox, BpPagination, BpTooltip } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-settings-screen',
  imports: [BpBtnCheckbox, BpModel, BpPagination, BpTooltip],
  templateUrl: './bootstrap-settings.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapSettingsScreen {
  page: unknown = 1;
  isHeld: unknown;
}

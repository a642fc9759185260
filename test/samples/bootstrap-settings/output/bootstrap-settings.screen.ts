import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpModel } from 'borderpost/angular';
import { BpBtnCheckbox, BpPagination, BpTooltip } from 'borderpost/bootstrap';

@Component({
  selector: 'bootstrap-settings-screen',
  imports: [BpBtnCheckbox, BpModel, BpPagination, BpTooltip],
  templateUrl: './bootstrap-settings.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapSettingsScreen {
  page: any = 1;
  isHeld: any;
}

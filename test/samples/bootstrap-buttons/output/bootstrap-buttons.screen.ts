import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpModel, BpText } from 'borderpost/angular';
import { BpBtnCheckbox, BpBtnRadio } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-buttons-screen',
  imports: [BpBtnCheckbox, BpBtnRadio, BpModel, BpText],
  templateUrl: './bootstrap-buttons.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapButtonsScreen {
  format: unknown = 'book';
  changes: any = 0;
  isHeld: unknown;
  fee: unknown;
}

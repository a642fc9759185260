import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-confirm-return-dialog',
  imports: [BpText],
  templateUrl: './confirm-return.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmReturnDialog {
  readonly text = input.required<unknown>();

  protected readonly inherited = injectInherited();
}

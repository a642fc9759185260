import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-fine-dialog',
  imports: [BpText],
  templateUrl: './fine.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FineDialog {
  protected readonly inherited = injectInherited();
}

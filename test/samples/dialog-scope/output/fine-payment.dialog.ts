import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, injectInherited } from 'borderpost/angular';
import { FinePaymentPart } from './fine-payment.part';

@Component({
  selector: 'app-fine-payment-dialog',
  imports: [FinePaymentPart],
  templateUrl: './fine-payment.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FinePaymentDialog {
  protected readonly inherited = injectInherited();
}

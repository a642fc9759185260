import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'fine-payment',
  templateUrl: './fine-payment.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class FinePaymentPart {
  readonly resolve = input<any>();
  readonly modalInstance = input<any>();
  readonly close = output<any>({ alias: 'onClose' });
  readonly dismiss = output({ alias: 'onDismiss' });
}

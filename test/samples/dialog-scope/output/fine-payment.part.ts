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
  // eslint-disable-next-line @angular-eslint/no-output-native, @angular-eslint/no-output-on-prefix, @angular-eslint/no-output-rename -- Its users know it by this name.
  readonly close = output<any>({ alias: 'onClose' });
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix, @angular-eslint/no-output-rename -- Its users know it by this name.
  readonly dismiss = output({ alias: 'onDismiss' });
}

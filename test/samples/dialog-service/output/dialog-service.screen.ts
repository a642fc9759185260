import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { ConfirmationsService } from './confirmations.service';

@Component({
  selector: 'dialog-service-screen',
  imports: [BpText],
  templateUrl: './dialog-service.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogServiceScreen {
  private readonly confirmations = inject(ConfirmationsService);

  answer: any;

  ask() {
    this.confirmations.ask('Return all?').then((answer) => {
      this.answer = answer;
    });
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { ConfirmationsService } from './confirmations.service';

@Component({
  selector: 'app-dialog-service-screen',
  imports: [BpText],
  templateUrl: './dialog-service.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogServiceScreen {
  private readonly confirmations = inject(ConfirmationsService);

  answer: unknown;

  ask() {
    this.confirmations.ask('Return all?').then((answer) => {
      this.answer = answer;
    });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpModel } from 'borderpost/angular';

@Component({
  selector: 'released-ng-messages-screen',
  imports: [BpForm, BpModel],
  templateUrl: './released-ng-messages.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgMessagesScreen {
  card: any = {};
  signUp: any;
}

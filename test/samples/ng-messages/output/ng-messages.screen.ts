import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel } from 'borderpost/angular';

@Component({
  selector: 'ng-messages-screen',
  imports: [BpForm, BpModel],
  templateUrl: './ng-messages.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgMessagesScreen {
  card: any = {};
  signUp: any;
}

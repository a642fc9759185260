import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel } from 'borderpost/angular';

interface SignUp {
  number?: { $error?: { required?: unknown; pattern?: unknown; minlength?: unknown } };
}

@Component({
  selector: 'app-ng-messages-screen',
  imports: [BpForm, BpModel],
  templateUrl: './ng-messages.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgMessagesScreen {
  card: { number?: unknown } = {};
  signUp?: SignUp;
}

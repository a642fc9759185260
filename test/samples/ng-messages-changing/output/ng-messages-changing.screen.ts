import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpItems, BpLegacyEvents, BpMessage, BpMessages, BpModel, BpPlain, BpText } from 'borderpost/angular';

interface Form {
  code?: { $error?: { minlength?: unknown; pattern?: unknown } };
}

@Component({
  selector: 'app-ng-messages-changing-screen',
  imports: [BpForm, BpItems, BpMessage, BpMessages, BpModel, BpPlain, BpText],
  templateUrl: './ng-messages-changing.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgMessagesChangingScreen {
  rules = [
    { type: 'minlength', text: 'Too short' },
    { type: ['pattern', 'maxlength'], text: 'Not a code' },
  ];
  form?: Form;
  code: unknown;
  isStrict?: boolean;
}

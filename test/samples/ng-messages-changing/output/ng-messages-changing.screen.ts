import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  BpIsland,
  BpItems,
  BpLegacyEvents,
  BpMessage,
  BpMessages,
  BpModel,
  BpSlot,
  injectScope,
} from 'borderpost/angular';
import { islands } from './ng-messages-changing.islands';

@Component({
  selector: 'ng-messages-changing-screen',
  imports: [BpIsland, BpItems, BpMessage, BpMessages, BpModel, BpSlot],
  templateUrl: './ng-messages-changing.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgMessagesChangingScreen {
  protected readonly islands = islands;
  rules: any = [
    { type: 'minlength', text: 'Too short' },
    { type: ['pattern', 'maxlength'], text: 'Not a code' },
  ];
  isStrict: any;

  constructor() {
    injectScope(this, { share: ['isStrict', 'rules'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpOnce, BpText } from 'borderpost/angular';

@Component({
  selector: 'one-time-bindings-screen',
  imports: [BpOnce, BpText],
  templateUrl: './one-time-bindings.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OneTimeBindingsScreen {
  branch = 'North';
  motto: any;

  load() {
    this.branch += '!';
    this.motto = this.branch;
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpOnce, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-one-time-bindings-screen',
  imports: [BpOnce, BpText],
  templateUrl: './one-time-bindings.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OneTimeBindingsScreen {
  branch = 'North';
  motto?: string;

  load() {
    this.branch += '!';
    this.motto = this.branch;
  }
}

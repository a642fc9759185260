import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpOnce, BpText } from 'borderpost/angular';

@Component({
  selector: 'released-one-time-bindings-screen',
  imports: [BpOnce, BpText],
  templateUrl: './released-one-time-bindings.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedOneTimeBindingsScreen {
  branch = 'North';
  motto: any;

  load() {
    this.branch += '!';
    this.motto = this.branch;
  }
}

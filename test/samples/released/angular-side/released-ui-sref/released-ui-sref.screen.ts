import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpActive, BpJoin, BpSref, BpText, BpView, injectScope } from 'borderpost/angular';

@Component({
  selector: 'released-ui-sref-screen',
  imports: [BpActive, BpJoin, BpSref, BpText, BpView],
  templateUrl: './released-ui-sref.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedUiSrefScreen {
  id: any = 4;
  cover: any;

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}

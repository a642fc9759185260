import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpActive, BpJoin, BpLegacyEvents, BpSref, BpText, BpView, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-ui-sref-screen',
  imports: [BpActive, BpJoin, BpSref, BpText, BpView],
  templateUrl: './ui-sref.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UiSrefScreen {
  id = 4;
  cover: any;

  constructor() {
    shareNames(this, { as: 'vm' });
  }
}

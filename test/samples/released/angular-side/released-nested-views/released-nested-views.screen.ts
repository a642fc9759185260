import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, BpView, injectScope } from 'borderpost/angular';

@Component({
  selector: 'released-nested-views-screen',
  imports: [BpText, BpView],
  templateUrl: './released-nested-views.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNestedViewsScreen {
  name = 'outer';
  clicks = 0;

  constructor() {
    injectScope(this, { as: 'vm', share: ['click', 'clicks'] });
  }

  click() {
    this.clicks++;
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, BpView, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-nested-views-screen',
  imports: [BpText, BpView],
  templateUrl: './nested-views.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NestedViewsScreen {
  name = 'outer';
  clicks = 0;

  constructor() {
    shareNames(this, { as: 'vm', share: ['click', 'clicks'] });
  }

  click() {
    this.clicks++;
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpView, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-view-without-template-screen',
  imports: [BpView],
  templateUrl: './view-without-template.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ViewWithoutTemplateScreen {
  who = 'parent';

  constructor() {
    shareNames(this, { as: 'vm', share: ['who'] });
  }
}

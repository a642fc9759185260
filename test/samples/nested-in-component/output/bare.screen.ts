import { ChangeDetectionStrategy, Component } from '@angular/core';
import { shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-bare-screen',
  templateUrl: './bare.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BareScreen {
  pageTitle = 'no page';

  constructor() {
    shareNames(this, { share: ['pageTitle'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-titled-screen',
  templateUrl: './titled.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TitledScreen {
  pageTitle = 'titled';

  constructor() {
    shareNames(this, { share: ['pageTitle'] });
  }
}

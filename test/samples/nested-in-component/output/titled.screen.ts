import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectScope } from 'borderpost/angular';

@Component({
  selector: 'titled-screen',
  templateUrl: './titled.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TitledScreen {
  pageTitle = 'titled';

  constructor() {
    injectScope(this, { share: ['pageTitle'] });
  }
}

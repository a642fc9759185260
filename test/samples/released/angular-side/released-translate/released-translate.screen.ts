import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpFilter, BpTranslate } from 'borderpost/angular';
import { TRANSLATE } from '../legacy-services';

@Component({
  selector: 'released-translate-screen',
  imports: [BpFilter, BpTranslate],
  templateUrl: './released-translate.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedTranslateScreen {
  private readonly translate = inject(TRANSLATE);

  name: any = 'Ada';

  use(language: any) {
    this.translate.use(language);
  }
}

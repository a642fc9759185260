import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpTranslate } from 'borderpost/angular';
import { BP_TRANSLATE, BpTranslatePipe } from 'borderpost/angular/translate';

@Component({
  selector: 'app-translate-screen',
  imports: [BpTranslate, BpTranslatePipe],
  templateUrl: './translate.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranslateScreen {
  private readonly translate = inject(BP_TRANSLATE);

  name = 'Ada';

  use(language: string) {
    this.translate.use(language);
  }
}

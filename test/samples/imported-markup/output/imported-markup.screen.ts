import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText, cachedTemplate } from 'borderpost/angular';
// @ts-ignore The module has no types.
import askTemplate from '../../app/imported-markup/ask.html';
// @ts-ignore The module has no types.
import hintTemplateHtml from '../../app/imported-markup/hint.html';
import { TEMPLATE_REQUEST } from '../legacy-services';

const hintTemplate = cachedTemplate('imported-markup/hint.html', hintTemplateHtml);

@Component({
  selector: 'app-imported-markup-screen',
  imports: [BpText],
  templateUrl: './imported-markup.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportedMarkupScreen {
  private readonly templateRequest = inject(TEMPLATE_REQUEST);

  shown: unknown;

  private open(dialog: { template?: unknown; templateUrl?: unknown }) {
    if (dialog.template) this.shown = dialog.template;
    else this.templateRequest(dialog.templateUrl).then((html: unknown) => (this.shown = html));
  }

  ask() {
    return this.open({ template: askTemplate });
  }

  hint() {
    return this.open({ templateUrl: hintTemplate });
  }
}

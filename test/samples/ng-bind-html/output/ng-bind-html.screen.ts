import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_SCE, BpHtml, BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'app-ng-bind-html-screen',
  imports: [BpHtml],
  templateUrl: './ng-bind-html.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgBindHtmlScreen {
  private readonly sce = inject(BP_SCE);

  blurb = '<b onclick="steal()">Bold</b> claims';

  trust() {
    this.blurb = this.sce.trustAsHtml('<i style="color: red">Trusted</i>');
  }
}

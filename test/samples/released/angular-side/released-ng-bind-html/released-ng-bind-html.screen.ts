import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpHtml } from 'borderpost/angular';
import { SCE } from '../legacy-services';

@Component({
  selector: 'released-ng-bind-html-screen',
  imports: [BpHtml],
  templateUrl: './released-ng-bind-html.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgBindHtmlScreen {
  private readonly sce = inject(SCE);

  blurb = '<b onclick="steal()">Bold</b> claims';

  trust() {
    this.blurb = this.sce.trustAsHtml('<i style="color: red">Trusted</i>');
  }
}

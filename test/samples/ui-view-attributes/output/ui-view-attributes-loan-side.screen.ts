import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-ui-view-attributes-loan-side-screen',
  templateUrl: './ui-view-attributes-loan-side.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UiViewAttributesLoanSideScreen {}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpSref, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-loan-screen',
  imports: [BpSref, BpText],
  templateUrl: './loan.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoanScreen {
  protected readonly inherited = injectInherited();
}

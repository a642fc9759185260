import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpEnable, BpIf, BpLegacyEvents, BpLink, BpPermit, BpShow, BpSignOut, BpSref } from 'borderpost/angular';

@Component({
  selector: 'app-permit-directives-screen',
  imports: [BpEnable, BpIf, BpLink, BpPermit, BpShow, BpSignOut, BpSref],
  templateUrl: './permit-directives.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PermitDirectivesScreen {
  title = 'Loans';
}

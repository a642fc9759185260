import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-permit-by-define-screen',
  templateUrl: './permit-by-define.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PermitByDefineScreen {}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-below-screen',
  imports: [BpText],
  templateUrl: './below.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BelowScreen {
  protected readonly inherited = injectInherited();
}

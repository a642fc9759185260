import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'below-screen',
  imports: [BpText],
  templateUrl: './below.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BelowScreen {
  protected readonly scope = injectScope();
}

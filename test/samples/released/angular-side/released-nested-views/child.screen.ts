import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'child-screen',
  imports: [BpText],
  templateUrl: './child.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChildScreen {
  protected readonly scope = injectScope();

  go() {
    this.scope.click();
  }
}

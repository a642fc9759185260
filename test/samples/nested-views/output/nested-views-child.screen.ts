import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-nested-views-child-screen',
  imports: [BpText],
  templateUrl: './nested-views-child.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NestedViewsChildScreen {
  protected readonly inherited = injectInherited();

  go() {
    this.inherited.click();
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_STATE, BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-cellar-screen',
  imports: [BpText],
  templateUrl: './cellar.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CellarScreen {
  private readonly state = inject(BP_STATE);

  jars = ['plum', 'fig'];
  place = this.state.current.url;
}

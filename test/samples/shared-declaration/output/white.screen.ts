import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { STATE } from '../legacy-services';

@Component({
  selector: 'white-screen',
  imports: [BpText],
  templateUrl: './white.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WhiteScreen {
  private readonly state = inject(STATE);

  jars: any = ['plum', 'fig'];
  place = this.state.current.url;
}

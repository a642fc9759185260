import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpAnimate, BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'app-ng-animate-screen',
  imports: [BpAnimate],
  templateUrl: './ng-animate.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgAnimateScreen {
  isOpen?: boolean;
}

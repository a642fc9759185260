import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpText } from 'borderpost/angular';
import { ORIGIN } from '../legacy-services';

@Component({
  selector: 'app-resolve-on-view-screen',
  imports: [BpText],
  templateUrl: './resolve-on-view.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResolveOnViewScreen {
  readonly origin = inject(ORIGIN);
}

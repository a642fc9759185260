import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpOutlet, BpView } from 'borderpost/angular';

@Component({
  selector: 'app-narrow-blockers-screen',
  imports: [BpOutlet, BpView],
  templateUrl: './narrow-blockers.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NarrowBlockersScreen {}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpView } from 'borderpost/angular';

@Component({
  selector: 'app-controller-throws-screen',
  imports: [BpView],
  templateUrl: './controller-throws.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerThrowsScreen {}

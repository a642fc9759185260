import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpModel, BpOption, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-select-screen',
  imports: [BpModel, BpOption, BpText],
  templateUrl: './select.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectScreen {
  branches: any[] = [
    { id: 1, name: 'North' },
    { id: 2, name: 'South' },
  ];
  home = { id: 2 };
  days = '7';
  pickUp: unknown;
}

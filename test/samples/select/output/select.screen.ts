import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpModel, BpOption, BpText } from 'borderpost/angular';

@Component({
  selector: 'select-screen',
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
  home: any = { id: 2 };
  days: any = '7';
  pickUp: any;
}

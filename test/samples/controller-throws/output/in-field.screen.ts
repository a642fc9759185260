import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'in-field-screen',
  imports: [BpText],
  templateUrl: './in-field.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InFieldScreen {
  total: any = JSON.parse('{').total;
}

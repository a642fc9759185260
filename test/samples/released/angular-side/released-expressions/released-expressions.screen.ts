import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpText, injectScope, plus } from 'borderpost/angular';

@Component({
  selector: 'released-expressions-screen',
  imports: [BpInit, BpText],
  templateUrl: './released-expressions.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedExpressionsScreen {
  protected readonly scope = injectScope();

  protected readonly plus = plus;
  copies: any = 2;
  reader: any = { name: 'Ada' };
  greeting: any;
  loan: any;

  describe(value: any): any {
    return typeof value;
  }
}

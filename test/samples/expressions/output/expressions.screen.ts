import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpLegacyEvents, BpText, injectInherited, plus } from 'borderpost/angular';

@Component({
  selector: 'app-expressions-screen',
  imports: [BpInit, BpText],
  templateUrl: './expressions.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExpressionsScreen {
  protected readonly inherited = injectInherited();

  protected readonly plus = plus;
  copies: any = 2;
  reader: any = { name: 'Ada' };
  greeting: any;
  loan?: { book?: { title?: string } };

  describe(value: unknown) {
    return typeof value;
  }
}

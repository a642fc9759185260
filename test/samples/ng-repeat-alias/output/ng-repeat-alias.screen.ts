import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpKeep, BpLegacyEvents, BpText, BpWhere } from 'borderpost/angular';

@Component({
  selector: 'app-ng-repeat-alias-screen',
  imports: [BpItems, BpKeep, BpText, BpWhere],
  templateUrl: './ng-repeat-alias.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgRepeatAliasScreen {
  loans = [{ days: 3 }, { days: 30 }];
  reminded: unknown;
  late: any;

  isLate = (loan: { days: number }) => {
    return loan.days > 21;
  };

  remind() {
    this.reminded = this.late.length;
  }
}

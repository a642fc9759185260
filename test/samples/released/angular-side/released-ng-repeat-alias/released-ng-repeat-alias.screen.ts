import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpFilter, BpItems, BpKeep, BpText } from 'borderpost/angular';

@Component({
  selector: 'released-ng-repeat-alias-screen',
  imports: [BpFilter, BpItems, BpKeep, BpText],
  templateUrl: './released-ng-repeat-alias.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgRepeatAliasScreen {
  loans: any = [{ days: 3 }, { days: 30 }];
  reminded: any;
  late: any;

  isLate = (loan: any): any => {
    return loan.days > 21;
  };

  remind() {
    this.reminded = this.late.length;
  }
}

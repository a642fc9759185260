import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText } from 'borderpost/angular';

@Component({
  selector: 'released-ng-if-screen',
  imports: [BpText],
  templateUrl: './released-ng-if.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgIfScreen {
  book: any = null;
  isOpen = false;

  pick() {
    this.book = { title: 'Emma', loans: 0 };
  }
}

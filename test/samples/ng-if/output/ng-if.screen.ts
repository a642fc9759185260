import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-ng-if-screen',
  imports: [BpText],
  templateUrl: './ng-if.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIfScreen {
  book: any = null;
  isOpen = false;

  pick() {
    this.book = { title: 'Emma', loans: 0 };
  }
}

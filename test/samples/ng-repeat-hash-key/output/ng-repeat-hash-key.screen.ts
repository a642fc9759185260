import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpEntries, BpInit, BpItems, BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-ng-repeat-hash-key-screen',
  imports: [BpEntries, BpInit, BpItems, BpText],
  templateUrl: './ng-repeat-hash-key.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgRepeatHashKeyScreen {
  protected readonly inherited = injectInherited();

  books = [{ title: 'Emma' }, { title: 'Ulysses' }];
  starred: any = {};

  renew() {
    this.books = this.books.map((book) => {
      return Object.assign({}, book, { isRenewed: true });
    });
  }
}

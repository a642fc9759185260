import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpEntries, BpItems, BpKeep, BpLegacyEvents, BpModel, BpText, BpWhere } from 'borderpost/angular';

@Component({
  selector: 'app-ng-repeat-screen',
  imports: [BpEntries, BpItems, BpKeep, BpModel, BpText, BpWhere],
  templateUrl: './ng-repeat.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgRepeatScreen {
  books = [
    { id: 1, title: 'Emma' },
    { id: 2, title: 'Dracula' },
    { id: 3, title: 'Kim' },
  ];
  shelves = { poetry: 4, travel: 0 };
  search: unknown;
  shown: any;

  remove(book: any) {
    this.books.splice(this.books.indexOf(book), 1);
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  BpCurrency,
  BpDate,
  BpJson,
  BpLegacyEvents,
  BpLimitTo,
  BpOrderBy,
  BpText,
  BpUppercase,
} from 'borderpost/angular';
import { InitialPipe } from './initial.pipe';

@Component({
  selector: 'app-filters-screen',
  imports: [BpCurrency, BpDate, BpJson, BpLimitTo, BpOrderBy, BpText, BpUppercase, InitialPipe],
  templateUrl: './filters.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FiltersScreen {
  fine = 1.5;
  due = new Date(2020, 0, 15);
  authors = ['Stoker', 'Austen', 'Kipling'];
}

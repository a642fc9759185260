import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  BpCurrency,
  BpDate,
  BpFilter,
  BpJson,
  BpLegacyEvents,
  BpLimitTo,
  BpOrderBy,
  BpText,
  BpUppercase,
} from 'borderpost/angular';

@Component({
  selector: 'filters-screen',
  imports: [BpCurrency, BpDate, BpFilter, BpJson, BpLimitTo, BpOrderBy, BpText, BpUppercase],
  templateUrl: './filters.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FiltersScreen {
  fine: any = 1.5;
  due: any = new Date(2020, 0, 15);
  authors: any = ['Stoker', 'Austen', 'Kipling'];
}

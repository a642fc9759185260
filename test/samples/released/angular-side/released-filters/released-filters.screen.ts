import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpFilter, BpText } from 'borderpost/angular';

@Component({
  selector: 'released-filters-screen',
  imports: [BpFilter, BpText],
  templateUrl: './released-filters.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedFiltersScreen {
  fine: any = 1.5;
  due: any = new Date(2020, 0, 15);
  authors: any = ['Stoker', 'Austen', 'Kipling'];
}

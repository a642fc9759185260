import { ChangeDetectionStrategy, Component, InjectionToken, inject } from '@angular/core';
import { BpFilter, BpLegacyEvents, BpText, injectFilters } from 'borderpost/angular';
import { SHELF_SETTINGS } from '../legacy-services';
import { FileSizePipe } from './file-size.pipe';
import { MarkedOncePipe } from './marked-once.pipe';
import { MarkedPipe } from './marked.pipe';
import { TOTAL_SIZE_FILTER, TotalSizePipe } from './total-size.pipe';

const FILTERS = new InjectionToken('$filter', { factory: () => injectFilters({ totalSize: TOTAL_SIZE_FILTER }) });

const UPPERCASE_FILTER = new InjectionToken('uppercaseFilter', { factory: () => injectFilters()('uppercase') });

@Component({
  selector: 'app-part-filter-screen',
  imports: [BpFilter, BpText, FileSizePipe, MarkedOncePipe, MarkedPipe, TotalSizePipe],
  templateUrl: './part-filter.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartFilterScreen {
  private readonly filter = inject(FILTERS);
  private readonly uppercaseFilter = inject(UPPERCASE_FILTER);
  private readonly shelfSettings = inject(SHELF_SETTINGS);

  files = [{ size: 1500 }, { size: 20 }];
  heading: unknown = this.uppercaseFilter('files of ') + this.filter('date')(new Date(2020, 0, 15), 'MMMM');

  grow() {
    this.files[0]!.size *= 1000;
    this.heading = 'Now ' + this.filter('totalSize')(this.files);
    this.shelfSettings.mark = '!';
  }
}

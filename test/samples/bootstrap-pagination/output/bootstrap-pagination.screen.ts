import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpModel, BpText } from 'borderpost/angular';
import { BpPager, BpPagination } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-pagination-screen',
  imports: [BpModel, BpPager, BpPagination, BpText],
  templateUrl: './bootstrap-pagination.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapPaginationScreen {
  page: unknown = 1;
  total = 200;
  size: any = 10;
  turns: any = 0;
  isLocked: any;
  count: unknown;
  unknown: any;
  other: unknown;
}

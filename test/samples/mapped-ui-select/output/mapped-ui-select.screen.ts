import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NgSelectComponent } from '@ng-select/ng-select';
import { BpForm, BpLegacyEvents, BpModel, BpOrderBy, BpText } from 'borderpost/angular';
import { BpValueAccessor } from 'borderpost/angular/forms';

@Component({
  selector: 'app-mapped-ui-select-screen',
  imports: [BpForm, BpModel, BpOrderBy, BpText, BpValueAccessor, NgSelectComponent],
  templateUrl: './mapped-ui-select.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MappedUiSelectScreen {
  readers = [
    { id: 1, name: 'Kim' },
    { id: 2, name: 'Ada' },
  ];
  changes: any = 0;
  loan?: { $valid?: unknown; $dirty?: unknown };
  readerId: unknown;
  isLocked: any;
}

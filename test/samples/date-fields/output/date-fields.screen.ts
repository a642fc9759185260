import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import {
  BpDate,
  BpDateField,
  BpEntries,
  BpForm,
  BpJson,
  BpLegacyEvents,
  BpModel,
  BpRangeField,
  BpText,
} from 'borderpost/angular';

interface Form {
  day?: { $error?: unknown };
  moment?: { $error?: unknown };
  week?: { $error?: unknown };
}

@Component({
  selector: 'app-date-fields-screen',
  imports: [BpDate, BpDateField, BpEntries, BpForm, BpJson, BpModel, BpRangeField, BpText],
  templateUrl: './date-fields.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DateFieldsScreen implements OnInit {
  most = 30;
  loan: any;
  last: unknown;
  form?: Form;

  ngOnInit(): void {
    this.loan = { day: this.start(), time: this.start(), moment: this.start(), week: this.start(), days: 40 };
    this.last = new Date(2020, 11, 31);
  }

  private start() {
    return new Date(2020, 0, 15, 9, 30, 5, 250);
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel, BpText, copy } from 'borderpost/angular';

interface Reader {
  copies?: unknown;
  name?: unknown;
  email?: unknown;
  news?: unknown;
  branch?: unknown;
  note?: unknown;
}

@Component({
  selector: 'app-form-screen',
  imports: [BpForm, BpModel, BpText],
  templateUrl: './form.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormScreen {
  reader: Reader = { copies: 1 };
  changes: any = 0;
  saved: unknown;
  card: any;

  save(form: { $setPristine: (...values: unknown[]) => unknown }) {
    this.saved = copy(this.reader);
    form.$setPristine();
  }
}

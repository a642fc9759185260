import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel, BpText, copy } from 'borderpost/angular';

@Component({
  selector: 'form-screen',
  imports: [BpForm, BpModel, BpText],
  templateUrl: './form.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormScreen {
  reader: any = { copies: 1 };
  changes: any = 0;
  saved: any;
  card: any;

  save(form: any) {
    this.saved = copy(this.reader);
    form.$setPristine();
  }
}

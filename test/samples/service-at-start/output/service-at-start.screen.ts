import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry } from 'borderpost/angular';
import { HTTP } from '../legacy-services';
import { JournalService } from './journal.service';

@Component({
  selector: 'service-at-start-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './service-at-start.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServiceAtStartScreen {
  private readonly http = inject(HTTP);
  readonly journal: any = inject(JournalService);

  ask() {
    this.http.get('/api/names');
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_HTTP, BpHold, BpLegacyEvents, BpText, BpTry } from 'borderpost/angular';
import { JournalService } from './journal.service';

@Component({
  selector: 'app-service-at-start-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './service-at-start.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServiceAtStartScreen {
  private readonly http = inject(BP_HTTP);
  readonly journal: any = inject(JournalService);

  ask() {
    this.http.get('/api/names');
  }
}

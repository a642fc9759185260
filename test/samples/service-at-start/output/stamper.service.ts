import { Injectable, inject } from '@angular/core';
import { JournalService } from './journal.service';

@Injectable({ providedIn: 'root' })
export class StamperService {
  private readonly journal = inject(JournalService);

  private count = 0;

  request = (config: any) => {
    if (config.url.indexOf('/api/') === 0) this.journal.note('asked ' + ++this.count);
    return config;
  };
}

import { Injectable, inject } from '@angular/core';
import { JournalService } from './journal.service';

@Injectable({ providedIn: 'root' })
export class HttpInterceptor {
  private readonly journal = inject(JournalService);

  response = (response: any) => {
    if (response.config.url.indexOf('/api/') === 0) this.journal.note('got ' + response.data.length);
    return response;
  };
}

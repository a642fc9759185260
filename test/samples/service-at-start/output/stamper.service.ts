import { Injectable, InjectionToken, Injector, inject } from '@angular/core';
import { COUNTER } from './counter.token';
import { JournalService } from './journal.service';

/** Each is made only when it is asked for, so it may inject this service in turn. */
const LATE_SERVICES = new InjectionToken<{ get(name: string): any }>('$injector', {
  factory: (): { get(name: string): unknown } => {
    const injector: Injector = inject(Injector);
    const tokens: Record<string, any> = { counter: COUNTER };
    return { get: (name) => injector.get(tokens[name]) };
  },
});

@Injectable({ providedIn: 'root' })
export class StamperService {
  private readonly journal = inject(JournalService);
  private readonly injector = inject(LATE_SERVICES);

  request = (config: any) => {
    if (config.url.indexOf('/api/') === 0) this.journal.note('asked ' + this.injector.get('counter')());
    return config;
  };
}

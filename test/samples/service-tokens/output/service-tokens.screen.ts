import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpEntries, BpHold, BpLegacyEvents, BpText, BpTry, injectEvents } from 'borderpost/angular';
import { DOOR_SIGNS } from './door-signs.token';
import { GREETER } from './greeter.token';
import { GUEST_BOOK } from './guest-book.token';
import { GUEST } from './guest.token';
import { PORTER } from './porter.token';
import { RING_BELL } from './ring-bell.token';

interface House {
  name?: string;
  introduce?: (...values: unknown[]) => unknown;
}

@Component({
  selector: 'app-service-tokens-screen',
  imports: [BpEntries, BpHold, BpText, BpTry],
  templateUrl: './service-tokens.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServiceTokensScreen implements OnInit {
  private readonly greeter = inject(GREETER);
  private readonly Guest = inject(GUEST);
  readonly book = inject(GUEST_BOOK);
  readonly signs = inject(DOOR_SIGNS);
  private readonly ringBell = inject(RING_BELL);
  private readonly porter = inject(PORTER);
  private readonly events = injectEvents();

  house: House = { name: 'Inn', introduce: this.porter.introduce };

  ngOnInit(): void {
    this.events.on('bell', (event, rings) => {
      this.book.sign('ring ' + rings);
    });
  }

  arrive() {
    const guest = new (this.Guest as any)('ann');
    this.book.sign(this.greeter.greet(guest.title()) + (guest instanceof this.Guest));
    this.ringBell();
  }
}

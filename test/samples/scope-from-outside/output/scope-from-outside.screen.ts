import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, BpView, injectEvents, injectScope } from 'borderpost/angular';
import { islands } from './scope-from-outside.islands';

@Component({
  selector: 'app-scope-from-outside-screen',
  imports: [BpIsland, BpText, BpView],
  templateUrl: './scope-from-outside.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScopeFromOutsideScreen implements OnInit {
  private readonly events = injectEvents();

  protected readonly islands = islands;
  stamps = 0;
  openDesk: unknown;

  constructor() {
    injectScope(this, { share: ['stampCard', 'openDesk', 'stamps'] });
  }

  ngOnInit(): void {
    this.events.on('deskOpened', (event: any) => {
      this.openDesk = event.targetScope.deskName;
    });
  }

  stampCard(count: any) {
    this.stamps += count;
  }
}

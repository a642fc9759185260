import { ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_STATE, BpLegacyEvents, BpRoot, BpText, injectEvents, injectInherited } from 'borderpost/angular';
import { EAGER, LOG } from '../legacy-services';

@Component({
  selector: 'app-controller-events-screen',
  imports: [BpText],
  templateUrl: './controller-events.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerEventsScreen implements OnInit {
  private readonly state = inject(BP_STATE);
  private readonly log = inject(LOG);
  private readonly eager = inject(EAGER);
  protected readonly inherited = injectInherited();
  private readonly events = injectEvents();
  private readonly root = inject(BpRoot);
  private readonly destroyRef = inject(DestroyRef);

  heard: unknown[] = [];

  constructor() {
    this.events.on('$viewContentLoaded', () => {
      this.heard.push('loaded');
    });
    this.events.on('ping', (event, word) => {
      this.heard.push(word);
    });
    this.destroyRef.onDestroy(() => {
      this.log.add('destroyed');
    });
  }

  ngOnInit() {
    this.heard.push('init');
  }

  $onDestroy() {
    this.log.add('ui-router never calls this');
  }

  ping() {
    this.root.events.broadcast('ping', 'pong');
  }

  again() {
    this.state.reload();
  }
}

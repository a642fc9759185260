import { ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { EAGER, LOG, ROOT_SCOPE, STATE } from '../legacy-services';

@Component({
  selector: 'controller-events-screen',
  imports: [BpText],
  templateUrl: './controller-events.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerEventsScreen implements OnInit {
  private readonly rootScope = inject(ROOT_SCOPE);
  private readonly state = inject(STATE);
  private readonly log = inject(LOG);
  private readonly eager = inject(EAGER);
  protected readonly scope = injectScope();
  private readonly destroyRef = inject(DestroyRef);

  heard: any = [];

  constructor() {
    this.scope.$on('$viewContentLoaded', () => {
      this.heard.push('loaded');
    });
    this.scope.$on('ping', (event: any, word: any) => {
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
    this.rootScope.$broadcast('ping', 'pong');
  }

  again() {
    this.state.reload();
  }
}

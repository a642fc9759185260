import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry, injectScope } from 'borderpost/angular';
import { CONTROLLER } from '../legacy-services';

@Component({
  selector: 'app-controller-base-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-base.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerBaseScreen implements OnInit {
  private readonly $controller = inject(CONTROLLER);
  protected readonly scope: any = injectScope(this, { as: 'vm', share: ['leave', 'who'] });

  who = 'Ada';
  leave?: (...values: unknown[]) => unknown;

  ngOnInit(): void {
    const that = this;
    this.$controller('Base', { $scope: this.scope });
    this.leave = function () {
      return 'own bye ' + that.who;
    };
  }
}

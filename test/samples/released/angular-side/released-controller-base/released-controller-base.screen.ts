import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpText, injectScope } from 'borderpost/angular';
import { CONTROLLER } from '../legacy-services';

@Component({
  selector: 'released-controller-base-screen',
  imports: [BpText],
  templateUrl: './released-controller-base.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedControllerBaseScreen implements OnInit {
  private readonly $controller = inject(CONTROLLER);
  protected readonly scope = injectScope(this, { as: 'vm', share: ['leave', 'who'] });

  who = 'Ada';
  leave: any;

  ngOnInit(): void {
    const that = this;
    this.$controller('Base', { $scope: this.scope });
    this.leave = function () {
      return 'own bye ' + that.who;
    };
  }
}

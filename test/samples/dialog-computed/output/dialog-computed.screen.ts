import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents } from 'borderpost/angular';
import { BP_MODAL } from 'borderpost/bootstrap';
import { TourStepsDialog } from './tour-steps.dialog';

@Component({
  selector: 'app-dialog-computed-screen',
  templateUrl: './dialog-computed.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogComputedScreen {
  private readonly uibModal = inject(BP_MODAL);

  log: unknown[] = [];

  private note = (outcome: unknown) => {
    this.log.push(outcome);
  };

  start() {
    this.uibModal
      .open({
        component: TourStepsDialog,
      })
      .result.then(this.note, this.note);
  }

  greet(name: string) {
    this.uibModal
      .open({
        template: '<button ng-click="$close(name)">Hello {{ name }}</button>',
        controller: [
          '$scope',
          function ($scope: { name?: unknown }) {
            $scope.name = name;
          },
        ],
      })
      .result.then(this.note, this.note);
  }
}

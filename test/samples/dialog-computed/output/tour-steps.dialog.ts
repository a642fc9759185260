import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { BP_MODAL } from 'borderpost/bootstrap';

@Component({
  selector: 'app-tour-steps-dialog',
  imports: [BpText],
  templateUrl: './tour-steps.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TourStepsDialog {
  private readonly uibModal = inject(BP_MODAL);

  last: unknown;

  explain(topic: unknown) {
    this.uibModal.open({ template: '<button ng-click="$close(1)">Got ' + topic + '</button>' }).result.then(
      () => {
        this.last = topic;
      },
      (reason) => {
        this.last = reason;
      },
    );
  }
}

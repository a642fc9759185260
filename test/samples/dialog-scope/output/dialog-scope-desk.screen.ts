import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';
import { BP_MODAL } from 'borderpost/bootstrap';
import { FinePaymentDialog } from './fine-payment.dialog';
import { FineDialog } from './fine.dialog';
import { WaiveFineDialog } from './waive-fine.dialog';

@Component({
  selector: 'app-dialog-scope-desk-screen',
  imports: [BpText],
  templateUrl: './dialog-scope-desk.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogScopeDeskScreen {
  private readonly uibModal = inject(BP_MODAL);
  private readonly inherited = injectInherited(this, { share: ['double', 'show', 'waive', 'pay', 'outcome', 'fine'] });

  fine: { amount: number } | undefined = { amount: 3 };
  outcome: unknown;

  double() {
    this.fine!.amount *= 2;
  }

  private note = (outcome: unknown) => {
    this.outcome = outcome;
  };

  show() {
    this.uibModal
      .open({
        component: FineDialog,
        scope: this.inherited,
      })
      .result.then(this.note, this.note);
  }

  waive() {
    const options = {
      component: WaiveFineDialog,
      bindToController: true,
      scope: this.inherited,
    };
    this.uibModal.open(options).result.then(this.note, this.note);
  }

  pay() {
    this.uibModal
      .open({
        component: FinePaymentDialog,
        resolve: {
          amount: () => {
            return this.fine!.amount;
          },
        },
      })
      .result.then(this.note, this.note);
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, BpText, injectChanges, injectModel, providePlace } from 'borderpost/angular';

@Component({
  selector: 'amount-stepper',
  imports: [BpText],
  templateUrl: './amount-stepper.part.html',
  hostDirectives: [BpPart],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class AmountStepperPart implements OnInit {
  private readonly ngModelCtrl = injectModel('^');
  private readonly changes = injectChanges();

  amount?: number;

  ngOnInit(): void {
    this.ngModelCtrl.$render = () => {
      this.amount = this.ngModelCtrl.$viewValue || 0;
    };
    this.changes.watch(
      () => this.amount,
      (amount, before) => {
        if (amount !== before) this.ngModelCtrl.$setViewValue(amount);
      },
    );
  }

  add() {
    this.amount!++;
  }
}

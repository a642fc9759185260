import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'fine-till',
  imports: [BpText],
  templateUrl: './fine-till.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FineTillScreen {
  private readonly scope = injectScope(this, { as: '$ctrl', isolate: true });

  fines = 0;

  takeFine = () => {
    this.fines++;
    this.scope.$emit('finePaid');
    this.scope.$apply();
  };
}

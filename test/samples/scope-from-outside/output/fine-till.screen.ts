import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectChanges, injectEvents, injectScope } from 'borderpost/angular';

@Component({
  selector: 'fine-till',
  imports: [BpText],
  templateUrl: './fine-till.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FineTillScreen {
  private readonly changes = injectChanges();
  private readonly events = injectEvents();

  fines = 0;

  constructor() {
    injectScope(this, { as: '$ctrl', isolate: true });
  }

  takeFine = () => {
    this.fines++;
    this.events.emit('finePaid');
    this.changes.apply();
  };
}

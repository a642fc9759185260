import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_TIMEOUT, BpIsland, BpText, injectChanges, injectScope } from 'borderpost/angular';
import { islands } from './isolated.islands';

@Component({
  selector: 'isolated',
  imports: [BpIsland, BpText],
  templateUrl: './isolated.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IsolatedScreen {
  private readonly timeout = inject(BP_TIMEOUT);
  private readonly changes = injectChanges();

  protected readonly islands = islands;
  name = 'inner';

  constructor() {
    injectScope(this, { as: '$ctrl', isolate: true });
  }

  later = () => {
    return this.timeout(
      () => {
        this.name = 'late';
        this.changes.apply();
      },
      100,
      false,
    );
  };
}

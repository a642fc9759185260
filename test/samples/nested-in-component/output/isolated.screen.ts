import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { TIMEOUT } from '../legacy-services';
import { islands } from './isolated.islands';

@Component({
  selector: 'isolated',
  imports: [BpIsland, BpText],
  templateUrl: './isolated.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IsolatedScreen {
  private readonly timeout = inject(TIMEOUT);
  private readonly scope = injectScope(this, { as: '$ctrl', isolate: true });

  protected readonly islands = islands;
  name = 'inner';

  later = () => {
    return this.timeout(
      () => {
        this.name = 'late';
        this.scope.$digest();
      },
      100,
      false,
    );
  };
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { LENDER, SHELF } from '../legacy-services';
import { islands } from './service-classes.islands';

@Component({
  selector: 'app-service-classes-screen',
  imports: [BpIsland, BpText],
  templateUrl: './service-classes.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServiceClassesScreen {
  readonly shelf = inject(SHELF);
  private readonly lender = inject(LENDER);

  protected readonly islands = islands;

  constructor() {
    injectScope(this, { share: ['shelf', 'lend'] });
  }

  lend() {
    this.lender.lend('Emma');
  }
}

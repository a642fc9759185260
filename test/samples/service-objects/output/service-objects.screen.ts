import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry } from 'borderpost/angular';
import { BasketService } from './basket.service';
import { CatalogueService } from './catalogue.service';
import { TallyService } from './tally.service';

@Component({
  selector: 'app-service-objects-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './service-objects.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServiceObjectsScreen {
  readonly names = input.required<any>();

  readonly basket: any = inject(BasketService);
  private readonly catalogue = inject(CatalogueService);
  readonly tally: any = inject(TallyService);

  // Called on the controller, and on nothing.
  add: ((...values: unknown[]) => unknown) | undefined = this.basket.add;

  addAll() {
    this.catalogue.load().then(this.basket.addAll);
  }

  mark() {
    // The service has a variable of this name.
    this.basket.lines = 'marked';
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText, injectChanges } from 'borderpost/angular';
import { PriceTagPart } from './price-tag.part';
import { StepperPart } from './stepper.part';

@Component({
  selector: 'app-part-bindings-screen',
  imports: [BpItems, BpText, PriceTagPart, StepperPart],
  templateUrl: './part-bindings.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartBindingsScreen implements OnInit {
  private readonly changes = injectChanges();

  count = 1;
  unit = 'EUR';
  heard: string[] = [];
  rows = [{ count: 10 }, { count: 20 }];

  ngOnInit(): void {
    this.changes.watch(
      () => this.count,
      (count) => {
        if (count === 6) this.count = 5;
      },
    );
  }

  // The owner still has the old value here, and what it sets wins over the part's.
  stepped(to: unknown) {
    this.heard.push(this.count + '>' + to);
    if (to === 3) this.count = 5;
  }
}

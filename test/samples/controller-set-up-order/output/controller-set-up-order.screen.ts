import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry, copy } from 'borderpost/angular';

@Component({
  selector: 'app-controller-set-up-order-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-set-up-order.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerSetUpOrderScreen implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly itemInput = input.required<any>({ alias: 'item' });
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly stateParams = input.required<any>({ alias: '$stateParams' });

  before?: string;
  size?: number;
  after?: string;
  item?: { name?: unknown };
  original: unknown;
  unreached?: string;
  act?: (...values: unknown[]) => unknown;
  describe?: (...values: unknown[]) => unknown;

  ngOnInit(): void {
    this.before = this.describeNow();
    this.size = 10;
    this.after = this.describeNow();
    this.item = this.itemInput();
    this.item = copy(this.itemInput());
    this.item!.name += '!';
    this.original = this.itemInput().name + this.stateParams().tab;
    if (this.itemInput()) return;
    this.unreached = 'wrong';
    this.act = () => {
      return 'wrong';
    };
    this.describe = this.describeNow;
  }

  private describeNow = () => {
    return 'size ' + this.size;
  };
}

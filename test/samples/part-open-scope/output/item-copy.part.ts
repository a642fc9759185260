import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, BpText, injectChanges, plus, providePlace, shareNames } from 'borderpost/angular';

@Component({
  selector: 'item-copy, [item-copy]',
  imports: [BpText],
  templateUrl: './item-copy.part.html',
  hostDirectives: [BpPart],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class ItemCopyPart implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  @Input({ alias: 'item' }) itemInput: any;
  @Input() labelSize: unknown;

  private readonly changes = injectChanges();

  item: unknown;
  sum: unknown;

  constructor() {
    shareNames(this, { as: 'copy', share: ['itemInput: item', 'labelSize'] });
  }

  ngOnInit(): void {
    this.item = this.itemInput;
    this.changes.watch(
      () => plus(this.itemInput, 1),
      (sum) => {
        this.sum = sum;
      },
    );
  }
}

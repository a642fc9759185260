import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-waive-fine-dialog',
  imports: [BpText],
  templateUrl: './waive-fine.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WaiveFineDialog implements OnInit {
  @Input() fine: any;
  @Input() $close: any;

  first: unknown;

  constructor() {
    shareNames(this, { as: '$ctrl' });
  }

  ngOnInit(): void {
    this.first = this.fine.amount;
  }

  waive = () => {
    this.$close('waived');
  };
}

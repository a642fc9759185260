import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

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
  readonly fine = input<any>();
  readonly $close = input<any>();

  first: unknown;

  ngOnInit(): void {
    this.first = this.fine().amount;
  }

  waive() {
    this.$close()('waived');
  }
}

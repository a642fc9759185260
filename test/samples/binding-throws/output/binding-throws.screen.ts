import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpClasses, BpHold, BpItems, BpLegacyEvents, BpText, BpTry } from 'borderpost/angular';

@Component({
  selector: 'app-binding-throws-screen',
  imports: [BpClasses, BpHold, BpItems, BpText, BpTry],
  templateUrl: './binding-throws.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BindingThrowsScreen implements OnInit {
  loans: any;
  reader?: { fines: number } | null;
  warning?: string;

  ngOnInit(): void {
    this.loans = [{ fee: fee, book: { price: 2 } }, { fee: fee }];
    function fee(this: any) {
      return this.book.price;
    }
  }

  isBarred() {
    return this.reader!.fines > 5;
  }

  hasReader() {
    return !!this.reader;
  }

  owed() {
    this.warning = this.reader && this.reader.fines > 5 ? 'Pay first' : 'All clear';
    return this.reader ? this.reader.fines : 0;
  }
}

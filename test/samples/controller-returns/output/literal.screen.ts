import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

interface Vm {
  size?: number;
  double?: (...values: unknown[]) => unknown;
}

@Component({
  selector: 'app-literal-screen',
  imports: [BpText],
  templateUrl: './literal.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LiteralScreen implements OnInit {
  vm?: Vm;

  ngOnInit(): void {
    this.vm = {
      size: 2,
      double: function () {
        this.size! *= 2;
      },
    };
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'literal-screen',
  imports: [BpText],
  templateUrl: './literal.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LiteralScreen implements OnInit {
  vm: any;

  ngOnInit(): void {
    this.vm = {
      size: 2,
      double: function () {
        this.size *= 2;
      },
    };
  }
}

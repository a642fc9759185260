import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-controller-class-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-class.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerClassScreen implements OnInit {
  static size() {
    return 3;
  }

  private readonly inherited = injectInherited(this, { as: 'vm', share: ['a'] });

  a = 1;
  seen?: unknown[];

  ngOnInit(): void {
    this.seen = [this.inherited.hasOwnProperty('a'), (this.constructor as any).size()];
  }
}

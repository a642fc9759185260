import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry, injectInherited } from 'borderpost/angular';

const LABELS: any = { a: 'Apple' };

function label(key: any) {
  return LABELS[key];
}

@Component({
  selector: 'app-controller-prototype-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-prototype.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerPrototypeScreen implements OnInit {
  protected readonly inherited = injectInherited();

  key = 'a';

  ngOnInit(): void {
    this.inherited.key = 'of the scope';
  }

  name() {
    return label(this.key) + ' ' + this.inherited.key;
  }
}

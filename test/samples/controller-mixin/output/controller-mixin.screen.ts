import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpHold, BpLegacyEvents, BpText, BpTry } from 'borderpost/angular';

function Mixin(this: any) {
  this.label = () => {
    return 'mixin';
  };
}

@Component({
  selector: 'app-controller-mixin-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-mixin.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerMixinScreen implements OnInit {
  label?: (...values: unknown[]) => unknown;
  own?: string;

  ngOnInit(): void {
    this.label = this.labelNow;
    Mixin.call(this);
    this.own = this.labelNow();
  }

  private labelNow = () => {
    return 'own';
  };
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, BpView, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-controller-returns-screen',
  imports: [BpText, BpView],
  templateUrl: './controller-returns.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerReturnsScreen implements OnInit {
  vm?: { count?: number; add?: (...values: unknown[]) => unknown };

  constructor() {
    shareNames(this, { share: ['vm'] });
  }

  ngOnInit(): void {
    this.vm = { count: 0, add: this.add };
  }

  private add = () => {
    this.vm!.count! += 1;
  };
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-hook-in-object-screen',
  imports: [BpText],
  templateUrl: './hook-in-object.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HookInObjectScreen implements OnInit {
  word?: string;
  $onInit?: (...values: unknown[]) => unknown;

  constructor() {
    Object.assign(this, {
      $onInit: () => {
        this.word = 'extended';
      },
    });
  }

  ngOnInit(): void {
    this.$onInit?.();
  }
}

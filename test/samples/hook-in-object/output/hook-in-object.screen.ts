import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'hook-in-object-screen',
  imports: [BpText],
  templateUrl: './hook-in-object.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HookInObjectScreen implements OnInit {
  word: any;
  $onInit: any;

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

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { CONTROLLER } from '../legacy-services';

@Component({
  selector: 'app-hook-of-base-screen',
  imports: [BpText],
  templateUrl: './hook-of-base.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HookOfBaseScreen implements OnInit {
  private readonly $controller = inject(CONTROLLER);

  word?: string;

  constructor() {
    this.$controller('Hooked', { vm: this });
  }

  ngOnInit(): void {
    this.$onInit();
  }

  $onInit() {
    this.word = 'own';
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Component({
  selector: 'app-hook-of-open-controller-screen',
  imports: [BpText],
  templateUrl: './hook-of-open-controller.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HookOfOpenControllerScreen implements OnInit {
  private readonly log = inject(LOG);

  word?: string;

  constructor() {
    this.log['last'] = this;
  }

  ngOnInit() {
    this.word = 'started';
  }
}

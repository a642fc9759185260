import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './night.islands';

@Component({
  selector: 'app-night-screen',
  imports: [BpIsland, BpText],
  templateUrl: './night.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NightScreen implements OnInit {
  protected readonly islands = islands;
  found?: number;

  constructor() {
    injectScope(this, { share: ['found'] });
  }

  ngOnInit(): void {
    this.found = document.querySelectorAll('body, #night-title').length;
  }
}

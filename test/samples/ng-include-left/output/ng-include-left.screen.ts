import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpIsland, BpLegacyEvents, injectScope } from 'borderpost/angular';
import { islands } from './ng-include-left.islands';

@Component({
  selector: 'app-ng-include-left-screen',
  imports: [BpIsland],
  templateUrl: './ng-include-left.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeLeftScreen implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly stateParams = input.required<{ banner?: unknown }>({ alias: '$stateParams' });

  protected readonly islands = islands;
  words = ['ink', 'nib'];
  banner: unknown;

  constructor() {
    injectScope(this, { share: ['banner', 'words'] });
  }

  ngOnInit(): void {
    this.banner = this.stateParams().banner;
  }
}

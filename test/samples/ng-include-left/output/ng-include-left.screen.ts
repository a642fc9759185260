import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpIsland, BpLegacyEvents, injectScope } from 'borderpost/angular';
import { islands } from './ng-include-left.islands';

@Component({
  selector: 'ng-include-left-screen',
  imports: [BpIsland],
  templateUrl: './ng-include-left.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeLeftScreen implements OnInit {
  readonly stateParams = input.required<any>({ alias: '$stateParams' });

  protected readonly islands = islands;
  words: any[] = ['ink', 'nib'];
  banner: any;

  constructor() {
    injectScope(this, { share: ['banner', 'words'] });
  }

  ngOnInit(): void {
    this.banner = this.stateParams().banner;
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './island-shared-members.islands';

@Component({
  selector: 'app-island-shared-members-screen',
  imports: [BpIsland, BpText],
  templateUrl: './island-shared-members.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IslandSharedMembersScreen implements OnInit {
  private readonly inherited = injectScope(this, { as: 'vm', share: ['n', 'text'] });

  protected readonly islands = islands;
  n = 1;
  text = 'a';

  ngOnInit(): void {
    this.inherited['append'] = (end: unknown) => {
      this.text += end;
    };
  }

  append = (end: any) => {
    this.text += end + end;
  };
}

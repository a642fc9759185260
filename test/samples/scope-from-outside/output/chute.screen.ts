import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpRoot, BpText, injectEvents, injectScope } from 'borderpost/angular';

@Component({
  selector: 'app-chute-screen',
  imports: [BpText],
  templateUrl: './chute.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChuteScreen implements OnInit {
  private readonly events = injectEvents();
  private readonly root = inject(BpRoot);

  chuteState = 'shut';

  constructor() {
    injectScope(this, { share: ['knock', 'chuteState'] });
  }

  ngOnInit(): void {
    this.events.on('knocked', ({ currentScope }: any) => {
      currentScope.chuteState = 'open';
    });
  }

  knock() {
    this.root.events.broadcast('knocked');
  }
}

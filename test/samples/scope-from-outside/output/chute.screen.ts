import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { ROOT_SCOPE } from '../legacy-services';

@Component({
  selector: 'chute-screen',
  imports: [BpText],
  templateUrl: './chute.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChuteScreen implements OnInit {
  private readonly rootScope = inject(ROOT_SCOPE);
  private readonly scope = injectScope(this, { share: ['knock', 'chuteState'] });

  chuteState = 'shut';

  ngOnInit(): void {
    this.scope.$on('knocked', ({ currentScope }: any) => {
      currentScope.chuteState = 'open';
    });
  }

  knock() {
    this.rootScope.$broadcast('knocked');
  }
}

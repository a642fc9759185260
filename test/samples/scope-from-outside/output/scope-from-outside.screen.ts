import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpText, BpView, injectScope } from 'borderpost/angular';

@Component({
  selector: 'scope-from-outside-screen',
  imports: [BpText, BpView],
  templateUrl: './scope-from-outside.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScopeFromOutsideScreen implements OnInit {
  private readonly scope = injectScope(this, { share: ['stampCard', 'openDesk', 'stamps'] });

  stamps = 0;
  openDesk: any;

  ngOnInit(): void {
    this.scope.$on('deskOpened', (event: any) => {
      this.openDesk = event.targetScope.deskName;
    });
  }

  stampCard() {
    this.stamps++;
  }
}

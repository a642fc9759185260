import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BP_Q, BP_TIMEOUT, BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { PAGE_SIZE } from '../legacy-services';

@Component({
  selector: 'app-controller-scope-screen',
  imports: [BpItems, BpText],
  templateUrl: './controller-scope.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerScopeScreen implements OnInit {
  private readonly http = inject(BP_HTTP);
  private readonly q = inject(BP_Q);
  private readonly timeout = inject(BP_TIMEOUT);
  private readonly pageSize = inject(PAGE_SIZE);

  private all: unknown[] = [];
  private page = 0;
  status = 'loading';
  names: any = [];

  ngOnInit(): void {
    this.http.get('/api/names').then((response) => {
      this.all = response.data;
      this.show();
    });
  }

  next() {
    this.page++;
    this.q.when().then(this.show);
  }

  later() {
    this.timeout(() => {
      this.status = 'late';
    }, 5);
  }

  private show = () => {
    this.names = this.all.slice(this.page * this.pageSize, (this.page + 1) * this.pageSize);
    this.status = 'ready';
  };
}

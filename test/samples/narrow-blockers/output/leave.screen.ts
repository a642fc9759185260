import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BpLegacyEvents } from 'borderpost/angular';

@Component({
  selector: 'app-leave-screen',
  templateUrl: './leave.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LeaveScreen implements OnInit {
  private readonly http = inject(BP_HTTP);

  ngOnInit(): void {
    this.http.get('/api/names');
  }
}

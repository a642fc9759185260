import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BP_STATE, BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-vault-screen',
  imports: [BpText],
  templateUrl: './vault.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VaultScreen implements OnInit {
  private readonly state = inject(BP_STATE);
  private readonly http = inject(BP_HTTP);

  coins?: number;

  ngOnInit(): void {
    if (!this.state.params['key']) {
      this.state.go('^.literal');
      return;
    }
    this.coins = 3;
    this.http.get('/api/names');
  }
}

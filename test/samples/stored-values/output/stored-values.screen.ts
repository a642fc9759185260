import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_SESSION_STORAGE, BP_STORAGE_SERVICE, BP_WINDOW, BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-stored-values-screen',
  imports: [BpText],
  templateUrl: './stored-values.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StoredValuesScreen {
  private readonly sessionStorage = inject(BP_SESSION_STORAGE);
  private readonly window = inject(BP_WINDOW);
  private readonly localStorageService = inject(BP_STORAGE_SERVICE);

  stored: any = this.sessionStorage.$reset({ visits: 1 });
  raw?: (string | null)[];

  save() {
    this.sessionStorage.$apply();
    this.localStorageService.set('shelf', { visits: this.stored.visits });
    this.raw = [this.window.sessionStorage.getItem('ngStorage-visits'), this.window.localStorage.getItem('ls.shelf')];
    this.localStorageService.remove('shelf');
  }
}

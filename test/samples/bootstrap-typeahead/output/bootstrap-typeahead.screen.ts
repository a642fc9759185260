import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_HTTP, BpLegacyEvents, BpModel, BpText, injectFilters } from 'borderpost/angular';
import { BpTypeahead } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-typeahead-screen',
  imports: [BpModel, BpText, BpTypeahead],
  templateUrl: './bootstrap-typeahead.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapTypeaheadScreen {
  private readonly http = inject(BP_HTTP);

  protected readonly filterFilter = injectFilters()('filter');
  protected readonly limitToFilter = injectFilters()('limitTo');
  books: any[] = [
    { id: 1, title: 'Emma' },
    { id: 2, title: 'Middlemarch' },
    { id: 3, title: 'Mansfield Park' },
  ];
  changes: any = 0;
  book: any;
  picked: unknown;
  isUnknown: unknown;
  isOpen: unknown;
  letter: unknown;
  isLoading: unknown;
  title: unknown;

  find(..._unused: unknown[]): any {
    return this.http.get('/api/names').then((response) => {
      return response.data;
    });
  }
}

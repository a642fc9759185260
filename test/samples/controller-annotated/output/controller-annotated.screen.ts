import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { BP_HTTP, BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-controller-annotated-screen',
  imports: [BpItems, BpText],
  templateUrl: './controller-annotated.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerAnnotatedScreen {
  readonly reader = input.required<{ name?: unknown } | undefined>();

  private readonly http = inject(BP_HTTP);

  titles: unknown[] = [];
  total = 0;

  // The server knows best.
  refresh() {
    return this.http.get('/api/names').then((response) => {
      this.titles = response.data;
      this.total += response.data.length;
    });
  }
}

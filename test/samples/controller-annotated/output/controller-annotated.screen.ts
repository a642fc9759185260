import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { HTTP } from '../legacy-services';

@Component({
  selector: 'controller-annotated-screen',
  imports: [BpItems, BpText],
  templateUrl: './controller-annotated.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerAnnotatedScreen {
  readonly reader = input.required<any>();

  private readonly http = inject(HTTP);

  titles: any[] = [];
  total = 0;

  // The server knows best.
  refresh(): any {
    return this.http.get('/api/names').then((response: any) => {
      this.titles = response.data as any;
      this.total += response.data.length;
    });
  }
}

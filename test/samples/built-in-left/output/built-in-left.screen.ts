import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_HTTP, BP_WINDOW, BpLegacyEvents, BpText } from 'borderpost/angular';
import { INTERPOLATE } from '../legacy-services';

declare const angular: any;

@Component({
  selector: 'app-built-in-left-screen',
  imports: [BpText],
  templateUrl: './built-in-left.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BuiltInLeftScreen {
  private readonly http = inject(BP_HTTP);
  private readonly interpolate = inject(INTERPOLATE);
  private readonly window = inject(BP_WINDOW);

  greeting: unknown = this.interpolate('Hello from {{ major }}')(this.window.angular.version);

  findInjector(node: unknown) {
    return angular.element(node).injector();
  }

  ask() {
    return (this.http as any).jsonp('/api/names');
  }
}

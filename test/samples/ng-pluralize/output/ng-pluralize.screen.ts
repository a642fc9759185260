import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpPlain, BpPlural } from 'borderpost/angular';

@Component({
  selector: 'app-ng-pluralize-screen',
  imports: [BpPlain, BpPlural],
  templateUrl: './ng-pluralize.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgPluralizeScreen {
  first = 'Ada';
  readers: any;
}

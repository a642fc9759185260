import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, shareNames } from 'borderpost/angular';
import { ItemCopyPart } from './item-copy.part';
import { NamedValuePart } from './named-value.part';

@Component({
  selector: 'app-part-open-scope-screen',
  imports: [ItemCopyPart, NamedValuePart],
  templateUrl: './part-open-scope.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartOpenScopeScreen {
  wanted = 'count * 2';
  count: any = 1;

  constructor() {
    shareNames(this, { share: ['wanted', 'count'] });
  }
}

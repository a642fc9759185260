import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  BpActive,
  BpFresh,
  BpInit,
  BpItems,
  BpLegacyEvents,
  BpOutlet,
  BpSref,
  BpTarget,
  BpText,
  injectInherited,
} from 'borderpost/angular';

@Component({
  selector: 'app-ui-view-attributes-screen',
  imports: [BpActive, BpFresh, BpInit, BpItems, BpOutlet, BpSref, BpTarget, BpText],
  templateUrl: './ui-view-attributes.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UiViewAttributesScreen {
  protected readonly inherited = injectInherited(this, { share: ['desk', 'tabs', 'loan'] });

  desk: { name?: string } | undefined = { name: 'Front' };
  tabs = [
    { label: 'First loan', target: "ui-view-attributes.loan({ id: 1, note: 'it\\'s late' })" },
    { label: 'Desk', target: 'ui-view-attributes' },
  ];
  loan: any = { state: '.loan', params: { id: 2 } };
}

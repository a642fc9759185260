import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents } from 'borderpost/angular';
import { MenuEntryPart } from './menu-entry.part';

@Component({
  selector: 'app-part-replace-screen',
  imports: [BpItems, MenuEntryPart],
  templateUrl: './part-replace.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartReplaceScreen {
  entries = [{ name: 'Tea' }, { name: 'Milk' }];
}

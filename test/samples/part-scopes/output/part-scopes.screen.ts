import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpForm, BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { LOG } from '../legacy-services';
import { MoodSwitchPart } from './mood-switch.part';
import { NameFieldPart } from './name-field.part';
import { RowLinePart } from './row-line.part';

@Component({
  selector: 'app-part-scopes-screen',
  imports: [BpForm, BpItems, BpText, MoodSwitchPart, NameFieldPart, RowLinePart],
  templateUrl: './part-scopes.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartScopesScreen {
  readonly log: any = inject(LOG);

  rows = ['a', 'b'];
  owner = { name: 'Ada' };
  mood = 'calm';
  form?: { $valid?: unknown; owner?: { $dirty?: unknown } };

  drop = (row: any) => {
    this.rows.splice(this.rows.indexOf(row), 1);
  };
}

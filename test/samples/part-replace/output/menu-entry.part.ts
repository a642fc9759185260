import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'li[menu-entry]',
  imports: [BpText],
  templateUrl: './menu-entry.part.html',
  host: { class: 'entry', role: 'option', '[class.chosen]': 'entry()?.isChosen', '(click)': 'choose.emit()' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class MenuEntryPart {
  readonly entry = input<any>();
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix, @angular-eslint/no-output-rename -- Its users know it by this name.
  readonly choose = output({ alias: 'onChoose' });
}

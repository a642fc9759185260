import { ChangeDetectionStrategy, Component, Input, input } from '@angular/core';
import { BpInit, BpLegacyEvents, BpModel, inherit } from 'borderpost/angular';

@Component({
  selector: '[note-controller]',
  imports: [BpInit, BpModel],
  templateUrl: './note.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class NotePart {
  note?: { text?: unknown };
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  @Input('note') set inheritedNote(value: any) {
    inherit(this, 'note', value);
  }
  readonly loans = input<any>();

  start(text: string) {
    this.note = { text: text };
  }

  save() {
    this.loans().push(this.note!.text);
  }
}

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
  note: any;
  @Input('note') set inheritedNote(value: any) {
    inherit(this, 'note', value);
  }
  readonly loans = input<any>();

  start(text: any) {
    this.note = { text: text };
  }

  save() {
    this.loans().push(this.note.text);
  }
}

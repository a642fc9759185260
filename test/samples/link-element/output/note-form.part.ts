import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpForm, BpModel, BpPart, BpText, injectAfterStart } from 'borderpost/angular';

interface Form {
  note: { $name?: unknown };
  $setDirty: (...values: unknown[]) => unknown;
  $dirty?: unknown;
}

@Component({
  selector: 'note-form, [note-form]',
  imports: [BpForm, BpModel, BpText],
  templateUrl: './note-form.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class NoteFormPart implements OnInit {
  private readonly afterStart = injectAfterStart();

  fields: unknown;
  form?: Form;
  note: unknown;

  ngOnInit(): void {
    this.afterStart(() => {
      this.link();
    });
  }

  private link(): void {
    this.fields = this.form!.note.$name;
    this.form!.$setDirty();
  }
}

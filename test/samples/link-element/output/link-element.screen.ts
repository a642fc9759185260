import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText, injectEvents, plus } from 'borderpost/angular';
import { LOG } from '../legacy-services';
import { KeepsNotePart } from './keeps-note.part';
import { LevelBarPart } from './level-bar.part';
import { LifeSignPart } from './life-sign.part';
import { NoteFormPart } from './note-form.part';
import { OnlyForPart } from './only-for.part';
import { ParentLevelPart } from './parent-level.part';
import { ShowsNotePart } from './shows-note.part';
import { SizeNotePart } from './size-note.part';

@Component({
  selector: 'app-link-element-screen',
  imports: [
    BpText,
    LevelBarPart,
    LifeSignPart,
    NoteFormPart,
    OnlyForPart,
    ParentLevelPart,
    SizeNotePart,
    ShowsNotePart,
    KeepsNotePart,
  ],
  templateUrl: './link-element.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkElementScreen {
  private readonly log = inject(LOG);
  private readonly events = injectEvents();

  protected readonly plus = plus;
  lines: any = this.log.lines;
  page = { level: 1, isShown: true };
  lastLevel: unknown;

  ring() {
    this.events.broadcast('ring', 'twice');
  }
}

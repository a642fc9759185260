import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { BpIsland, BpLegacyEvents, injectScope, providePlace } from 'borderpost/angular';
import { islands } from './boxed-note.part.islands';

@Component({
  selector: 'boxed-note',
  imports: [BpIsland],
  templateUrl: './boxed-note.part.html',
  hostDirectives: [BpLegacyEvents],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class BoxedNotePart {
  @Input() note: any;

  protected readonly islands = islands;

  constructor() {
    injectScope(this, { as: '$ctrl' });
  }

  shout = () => {
    this.note.text += '!';
  };
}

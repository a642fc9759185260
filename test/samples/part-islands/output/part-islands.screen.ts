import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpSlot, BpText, injectScope } from 'borderpost/angular';
import { BoxedNotePart } from './boxed-note.part';
import { islands } from './part-islands.islands';

@Component({
  selector: 'app-part-islands-screen',
  imports: [BoxedNotePart, BpIsland, BpSlot, BpText],
  templateUrl: './part-islands.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartIslandsScreen {
  protected readonly islands = islands;
  note: { text?: string } | undefined = { text: 'hello' };
  other = { text: 'inside' };

  constructor() {
    injectScope(this, { share: ['note'] });
  }
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland } from 'borderpost/angular';
import { islands } from './directive-on-plain-tag.islands';

@Component({
  selector: 'app-directive-on-plain-tag-screen',
  imports: [BpIsland],
  templateUrl: './directive-on-plain-tag.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DirectiveOnPlainTagScreen {
  protected readonly islands = islands;
}

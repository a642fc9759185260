import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, injectScope } from 'borderpost/angular';
import { islands } from './shell.islands';

@Component({
  selector: 'shell',
  imports: [BpIsland],
  templateUrl: './shell.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShellScreen {
  protected readonly islands = islands;
  name = 'frame';

  constructor() {
    injectScope(this, { as: '$ctrl', isolate: true });
  }
}

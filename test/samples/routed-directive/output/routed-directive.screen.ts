import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { islands } from './routed-directive.islands';

@Component({
  selector: 'app-routed-directive-screen',
  imports: [BpIsland, BpText],
  templateUrl: './routed-directive.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedDirectiveScreen {
  protected readonly islands = islands;
  open: { tab?: string } | undefined = { tab: 'jars' };
  choice = 1;
  picked: unknown[] | undefined = [];

  constructor() {
    injectScope(this, { share: ['open', 'choice', 'picked'] });
  }
}

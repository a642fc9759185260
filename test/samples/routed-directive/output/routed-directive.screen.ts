import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpText, injectScope } from 'borderpost/angular';
import { islands } from './routed-directive.islands';

@Component({
  selector: 'routed-directive-screen',
  imports: [BpIsland, BpText],
  templateUrl: './routed-directive.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedDirectiveScreen {
  protected readonly islands = islands;
  open: any = { tab: 'jars' };
  choice = 1;
  picked: any = [];

  constructor() {
    injectScope(this, { share: ['open', 'choice', 'picked'] });
  }
}

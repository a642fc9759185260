import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'routed-jar-count',
  imports: [BpText],
  templateUrl: './routed-jar-count.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedJarCountScreen {
  private readonly inherited = injectInherited(this, { isolate: true });

  tab: unknown;

  constructor() {
    this.tab = this.inherited.$parent.open.tab;
  }
}

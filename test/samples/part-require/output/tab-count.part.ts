import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpHold, BpText, BpTry, injectRequired } from 'borderpost/angular';

@Component({
  selector: 'tab-count, [tab-count]',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './tab-count.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TabCountPart {
  private readonly strip = injectRequired('^tabStrip');

  count() {
    return this.strip().panes.length;
  }
}

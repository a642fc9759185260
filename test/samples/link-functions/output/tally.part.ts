import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, BpText, injectChanges, injectElement, providePlace } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Component({
  selector: 'tally',
  imports: [BpText],
  templateUrl: './tally.part.html',
  hostDirectives: [BpPart],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TallyPart implements OnInit {
  private readonly element = injectElement();
  private readonly log = inject(LOG);
  private readonly changes = injectChanges();

  count?: number;
  unit?: string;

  ngOnInit(): void {
    this.$onInit();
    this.link();
  }

  private link(): void {
    this.unit = 'item';
    this.log.add('link ' + this.count);
    this.element.find('button').on('click', () => {
      this.count!++;
      this.unit = 'items';
      this.changes.apply();
    });
  }

  $onInit() {
    this.count = 1;
    this.log.add('init');
  }
}

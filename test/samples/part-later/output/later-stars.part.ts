import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, output } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { BpLegacyEvents, BpText, injectBindings } from 'borderpost/angular';

@Component({
  selector: 'later-stars',
  imports: [BpText],
  templateUrl: './later-stars.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class LaterStarsPart implements OnChanges {
  @Input() stars: any;
  @Output() readonly starsChange = new EventEmitter<any>();
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix -- Its users know it by this name.
  readonly onRate = output<any>();

  private readonly bindings = injectBindings(this, { stars: '=' });

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }
}

import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, output } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { BpLegacyEvents, BpText, injectBindings } from 'borderpost/angular';

@Component({
  selector: 'routed-jar-tabs',
  imports: [BpText],
  templateUrl: './routed-jar-tabs.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class RoutedJarTabsPart implements OnChanges {
  @Input() tab: any;
  @Output() readonly tabChange = new EventEmitter<any>();
  @Input() choice: any;
  @Output() readonly choiceChange = new EventEmitter<any>();
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix -- Its users know it by this name.
  readonly onPick = output<any>();

  private readonly bindings = injectBindings(this, { tab: '=', choice: '=' });

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }

  pick() {
    this.tab = 'lids';
    this.choice = 2;
    this.onPick.emit({ jar: 'fig' });
  }
}

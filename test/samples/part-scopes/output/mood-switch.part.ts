import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { BpLegacyEvents, BpText, injectBindings } from 'borderpost/angular';

@Component({
  selector: 'mood-switch, [mood-switch]',
  imports: [BpText],
  templateUrl: './mood-switch.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class MoodSwitchPart implements OnChanges {
  @Input() mood: any;
  @Output() readonly moodChange = new EventEmitter<any>();

  private readonly bindings = injectBindings(this, { mood: '=' });

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }
}

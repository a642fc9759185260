import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, output } from '@angular/core';
import type { OnChanges, SimpleChanges } from '@angular/core';
import { BpPart, BpText, injectBindings } from 'borderpost/angular';

@Component({
  selector: 'stepper',
  imports: [BpText],
  templateUrl: './stepper.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class StepperPart implements OnChanges {
  @Input() value: any;
  @Output() readonly valueChange = new EventEmitter<any>();
  @Input() step: any;
  @Input() limit: any;
  @Input() mayGrow: any = () => undefined;
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix -- Its users know it by this name.
  readonly onStep = output<any>();
  // eslint-disable-next-line @angular-eslint/no-output-native, @angular-eslint/no-output-on-prefix, @angular-eslint/no-output-rename -- Its users know it by this name.
  readonly reset = output({ alias: 'onReset' });

  private readonly bindings = injectBindings(this, { value: '=' });

  constructor() {
    this.step = 100;
    this.limit = 9;
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }

  up() {
    if (!this.mayGrow({ next: this.value + 1 })) return;
    this.value += this.step || 1;
    this.onStep.emit({ to: this.value });
  }
}

import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, inject, input, output } from '@angular/core';
import type { OnChanges, OnInit, SimpleChanges } from '@angular/core';
import { BpModel, BpPart, BpText, injectBindings } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Component({
  selector: 'name-field',
  imports: [BpModel, BpText],
  templateUrl: './name-field.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class NameFieldPart implements OnChanges, OnInit {
  @Input() person: any;
  @Output() readonly personChange = new EventEmitter<any>();
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly label = input<unknown>(undefined, { alias: 'caption' });
  // eslint-disable-next-line @angular-eslint/no-output-on-prefix, @angular-eslint/no-output-rename -- Its users know it by this name.
  readonly saved = output<any>({ alias: 'onSave' });

  private readonly bindings = injectBindings(this, { person: '=' });
  private readonly log = inject(LOG);

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }

  ngOnInit(): void {
    this.log.add('starts with ' + this.person.name);
  }

  save() {
    this.saved.emit({ name: this.person.name });
  }
}

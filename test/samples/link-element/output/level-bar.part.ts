import { Directive, EventEmitter, Input, Output, input } from '@angular/core';
import type { OnChanges, OnInit, SimpleChanges } from '@angular/core';
import { injectAfterStart, injectBindings, injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'level-bar, [level-bar]' })
export class LevelBarPart implements OnChanges, OnInit {
  @Input() level: any;
  @Output() readonly levelChange = new EventEmitter<any>();
  readonly unit = input<any>();
  @Input() onFull: any = () => undefined;

  private readonly bindings = injectBindings(this, { level: '=' });
  private readonly element = injectElement();
  private readonly changes = injectChanges();
  private readonly afterStart = injectAfterStart();

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }

  ngOnInit(): void {
    this.afterStart();
    this.changes.watch(
      () => this.level,
      (level) => {
        this.element.text(level + ' ' + this.unit());
        if (level === 3) this.onFull({ level: level });
      },
    );
    this.element.on('click', () => {
      this.changes.apply(() => {
        this.level++;
      });
    });
  }
}

import { ChangeDetectionStrategy, Component, Input, inject, input } from '@angular/core';
import type { AfterViewInit, OnChanges, OnDestroy, OnInit, SimpleChanges } from '@angular/core';
import { BpPart, BpText, injectBindings, injectChanges, injectEvents, providePlace } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Component({
  selector: 'level-gauge',
  imports: [BpText],
  templateUrl: './level-gauge.part.html',
  hostDirectives: [BpPart],
  viewProviders: [providePlace({ isolate: true })],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class LevelGaugePart implements OnChanges, OnInit, AfterViewInit, OnDestroy {
  readonly level = input<any>();
  readonly unit = input<unknown>();
  readonly absent = input<unknown>();
  readonly optional = input<unknown>();
  readonly shared = input<unknown>();
  @Input() onReady: any = () => undefined;

  private readonly bindings = injectBindings(this, { level: '<', unit: '@', absent: '<', optional: '<?' });
  private readonly log = inject(LOG);
  private readonly changes = injectChanges();
  private readonly events = injectEvents();

  doubled?: number;
  rung?: boolean;
  watched: unknown;

  constructor() {
    this.log.add('made ' + this.level());
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.bindings.update(changes);
  }

  ngOnInit(): void {
    this.bindings.start();
    this.$onInit();
  }

  ngAfterViewInit() {
    this.log.add('linked');
  }

  ngOnDestroy() {
    this.log.add('gone');
  }

  $onChanges(changes: any) {
    const told = Object.keys(changes).sort();
    this.log.add(
      told.map((name) => name + (changes[name].isFirstChange() ? '!' : changes[name].previousValue)).join('+'),
    );
    this.doubled = this.level() * 2;
  }

  $onInit() {
    this.log.add('init ' + this.level());
    this.onReady({ api: { ring: () => (this.rung = true) } });
    this.changes.watch(
      () => this.level(),
      (level) => (this.watched = level),
    );
    this.events.on('tick', () => this.events.emit('tock', this.level()));
  }
}

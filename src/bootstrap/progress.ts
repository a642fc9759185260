import { ChangeDetectionStrategy, Component, Directive, computed, inject, input, signal } from '@angular/core';
import type { OnChanges, OnDestroy, SimpleChanges } from '@angular/core';
import { injectSettings } from './settings.js';
import { Widget } from './widget.js';

const injectProgressSettings = (): { animate: boolean; max: number } =>
  injectSettings('progress', { animate: true, max: 100 });

const percentOf = (value: unknown, max: unknown): number => Number(((100 * Number(value)) / Number(max)).toFixed(2));

/** A bar with no value is full, as it is in the library. */
const widthOf = (percent: number): string => `${percent < 100 ? percent : 100}%`;
const textOf = (percent: number): string => `${Number.isNaN(percent) ? '' : Math.round(percent)}%`;

/** `uib-progressbar`. */
@Component({
  selector: 'div[bpProgressbar]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'progress' },
  template: `
    <div
      class="progress-bar"
      role="progressbar"
      aria-valuemin="0"
      [class]="type() ? 'progress-bar-' + type() : ''"
      [style.width]="width()"
      [style.transition]="animate() ? null : 'none'"
      [attr.aria-valuenow]="value() ?? ''"
      [attr.aria-valuemax]="limit()"
      [attr.aria-valuetext]="text()"
      [attr.aria-labelledby]="title()"
    >
      <ng-content />
    </div>
  `,
})
export class BpProgressbar {
  private readonly settings = injectProgressSettings();

  readonly value = input<unknown>();
  readonly max = input<unknown>();
  readonly type = input<string | null>();
  readonly title = input<string | null>('progressbar');
  readonly animate = input<unknown>(this.settings.animate);

  protected readonly limit = computed(() => this.max() ?? this.settings.max);
  private readonly percent = computed(() => Math.min(percentOf(this.value(), this.limit()), 100));
  protected readonly width = computed(() => widthOf(this.percent()));
  protected readonly text = computed(() => textOf(this.percent()));
}

/** `uib-progress`: holds several bars. */
@Directive({ selector: 'div[bpProgress]', host: { class: 'progress', 'aria-labelledby': '' } })
export class BpProgress {
  private readonly settings = injectProgressSettings();

  readonly max = input<unknown>();
  readonly animate = input<unknown>(this.settings.animate);

  /** @internal */
  readonly limit = computed(() => this.max() ?? this.settings.max);
  /** @internal The one that changed last comes last, and gives up what all have beyond the whole. */
  readonly bars = signal<readonly BpBar[]>([]);
  private readonly widget = new Widget();

  /** @internal */
  update(bar: BpBar, isShown: boolean): void {
    this.widget.later(() =>
      this.bars.update((bars) => [...bars.filter((one) => one !== bar), ...(isShown ? [bar] : [])]),
    );
  }
}

/** `uib-bar`. */
@Directive({
  selector: 'div[bpBar]',
  host: {
    class: 'progress-bar',
    role: 'progressbar',
    'aria-valuemin': '0',
    '[class]': 'type() ? "progress-bar-" + type() : ""',
    '[style.width]': 'width()',
    '[style.transition]': 'progress.animate() ? null : "none"',
    '[attr.aria-valuenow]': 'value() ?? ""',
    '[attr.aria-valuemax]': 'progress.limit()',
    '[attr.aria-valuetext]': 'text()',
    '[attr.aria-labelledby]': 'title()',
  },
})
export class BpBar implements OnChanges, OnDestroy {
  readonly value = input<unknown>();
  readonly type = input<string | null>();
  readonly title = input<string | null>('progressbar');

  protected readonly progress = inject(BpProgress);
  private readonly share = computed(() => percentOf(this.value(), this.progress.limit()));
  private readonly percent = computed((): number => {
    const bars = this.progress.bars();
    const excess = bars.reduce((sum, bar) => sum + bar.share(), 0) - 100;
    return this.share() - (excess > 0 && bars.at(-1) === this ? excess : 0);
  });
  protected readonly width = computed(() => widthOf(this.percent()));
  protected readonly text = computed(() => textOf(this.percent()));

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['value']) this.progress.update(this, true);
  }

  ngOnDestroy(): void {
    this.progress.update(this, false);
  }
}

import { DestroyRef, Directive, ElementRef, NgZone, inject, input } from '@angular/core';
import type { DoCheck } from '@angular/core';
import type { LegacyScope } from '../legacy-types.js';
import { injectLegacyInjector } from '../legacy.js';
import { copy } from '../values/copy.js';
import { equals } from '../values/equals.js';
import { Digests } from './digests.js';

type Translate = (key: string, values?: unknown) => PromiseLike<string>;

/** Fills its element with a translation from angular-translate, as that library's `translate` directive does. */
@Directive({ selector: '[bpTranslate]' })
export class BpTranslate implements DoCheck {
  readonly bpTranslate = input.required<string>();
  readonly bpTranslateValues = input<unknown>();

  private readonly $injector = injectLegacyInjector('use bpTranslate');
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly digests = inject(Digests);
  private asked: { key: string; values: unknown } | undefined;

  constructor() {
    const root = this.$injector.get<LegacyScope>('$rootScope');
    inject(DestroyRef).onDestroy(root.$on('$translateChangeSuccess', () => this.translate()));
  }

  ngDoCheck(): void {
    const [key, values] = [this.bpTranslate(), this.bpTranslateValues()];
    if (this.asked?.key === key && equals(this.asked.values, values)) return;
    this.asked = { key, values: copy(values) };
    this.translate();
  }

  private translate(): void {
    const { asked } = this;
    if (!asked?.key) return;
    // A translation is markup, which the app's sanitise strategy has been over. A missing one rejects with its key.
    const show = (html: string): void => {
      if (asked === this.asked) this.element.innerHTML = html;
    };
    const $translate = this.$injector.get<Translate>('$translate');
    this.zone.runOutsideAngular(() => $translate(asked.key, asked.values).then(show, show));
    this.digests.soon();
  }
}

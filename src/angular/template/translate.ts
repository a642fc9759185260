import { DestroyRef, Directive, ElementRef, InjectionToken, NgZone, inject, input } from '@angular/core';
import type { DoCheck } from '@angular/core';
import { injectLegacyInjector } from '../legacy.js';
import { ROOT_SCOPE } from '../place/root-scope.js';
import { copy } from '../values/copy.js';
import { equals } from '../values/equals.js';
import { Digests } from './digests.js';

type Translate = (key: string, values?: unknown) => PromiseLike<string>;

/** `$translate`. `provideTranslations` gives one that needs no AngularJS. */
export const TRANSLATOR = /* @__PURE__ */ new InjectionToken<Translate>('translator');

/** Fills its element with a translation from angular-translate, as that library's `translate` directive does. */
@Directive({ selector: '[bpTranslate]' })
export class BpTranslate implements DoCheck {
  readonly bpTranslate = input.required<string>();
  readonly bpTranslateValues = input<unknown>();

  private readonly $translate =
    inject(TRANSLATOR, { optional: true }) ??
    injectLegacyInjector('use bpTranslate without provideTranslations()').get<Translate>('$translate');
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly digests = inject(Digests);
  private asked: { key: string; values: unknown } | undefined;

  constructor() {
    const root = inject(ROOT_SCOPE);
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
    this.zone.runOutsideAngular(() => this.$translate(asked.key, asked.values).then(show, show));
    this.digests.soon();
  }
}

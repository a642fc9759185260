import { DestroyRef, Directive, ElementRef, NgZone, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { misuse } from '../common/misuse.js';
import { VIEW_DATA } from './internals.js';
import type { LegacyCompile } from './legacy-types.js';
import { LEGACY_INJECTOR, SCREEN_PLACE } from './legacy.js';
import { Digests } from './template/digests.js';
import { LinkPhase } from './template/link-phase.js';

/** An outlet for child states, legacy or Angular, inside a screen. */
// Bound, because a strict content security policy refuses a `style` attribute.
@Directive({ selector: 'bp-view', host: { '[style.display]': '"block"' } })
export class BpView implements OnInit {
  /** The view's name. It is read once. */
  readonly name = input('');

  private readonly place = inject(SCREEN_PLACE, { optional: true });
  private readonly $compile = inject(LEGACY_INJECTOR).get<LegacyCompile>('$compile');
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  private readonly phase = inject(LinkPhase);
  private readonly digests = inject(Digests);
  private readonly zone = inject(NgZone);

  ngOnInit(): void {
    const { place } = this;
    if (!place) throw misuse('show <bp-view>', 'it is not inside a screen', "Use it in a state's 'screen'");
    const scope = Object.assign(place.scope.$new(), { $bpViewName: this.name() });
    let remove: (() => void) | undefined;
    this.destroyRef.onDestroy(() => {
      scope.$destroy();
      remove?.();
      remove = () => undefined;
    });
    // Linking belongs in a digest, and outside Angular's zone, lest legacy listeners start Angular's checks.
    const link = (): void => {
      if (remove) return;
      // `ui-view` replaces itself, so it needs a wrapper that stays.
      this.$compile('<div><ui-view name="{{::$bpViewName}}"></ui-view></div>')(scope, (wrapper) => {
        wrapper.data(VIEW_DATA, place.viewData);
        (wrapper[0] as HTMLElement).style.display = 'contents';
        this.element.append(wrapper[0] as HTMLElement);
        remove = () => wrapper.remove();
      });
    };
    // A child view starts with its parent, and so hears the events of the first digest.
    this.zone.runOutsideAngular(() => (this.phase.isMounting ? this.digests.now(link) : scope.$root.$evalAsync(link)));
  }
}

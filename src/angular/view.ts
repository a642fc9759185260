import { DestroyRef, Directive, ElementRef, InjectionToken, Injector, NgZone, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { misuse } from '../common/misuse.js';
import { VIEW_DATA } from './internals.js';
import type { LegacyCompile, LegacyScope } from './legacy-types.js';
import { LEGACY_INJECTOR, SCREEN_PLACE } from './legacy.js';
import { injectScopeHolder } from './place/root-scope.js';
import { Digests } from './template/digests.js';
import { LinkPhase } from './template/link-phase.js';

export interface OutletSite {
  element: HTMLElement;
  name: string;
  /** What the views that it shows inherit from. */
  scope: LegacyScope;
  injector: Injector;
}

/** Puts a `ui-view` into the element, and gives the function that takes it out. */
type OpenOutlet = (site: OutletSite) => () => void;

/** Given where the router is `@uirouter/angular`. */
export const OPEN_OUTLET = new InjectionToken<OpenOutlet>('OPEN_OUTLET');

const openLegacyOutlet: OpenOutlet = ({ element, name, scope, injector }) => {
  const $compile = injector.get(LEGACY_INJECTOR).get<LegacyCompile>('$compile');
  // `ui-view` replaces itself, so it needs a wrapper that stays.
  const link = $compile('<div><ui-view name="{{::$bpViewName}}"></ui-view></div>');
  const linked = link(Object.assign(scope, { $bpViewName: name }), (wrapper) => {
    wrapper.data(VIEW_DATA, injector.get(SCREEN_PLACE).viewData);
    (wrapper[0] as HTMLElement).style.display = 'contents';
    element.append(wrapper[0] as HTMLElement);
  });
  return () => linked.remove();
};

/** An outlet for child states, legacy or Angular, inside a screen. */
// Bound, because a strict content security policy refuses a `style` attribute.
@Directive({ selector: 'bp-view', host: { '[style.display]': '"block"' } })
export class BpView implements OnInit {
  /** The view's name. It is read once. */
  readonly name = input('');

  private readonly place = inject(SCREEN_PLACE, { optional: true });
  private readonly holder = injectScopeHolder();
  private readonly open = inject(OPEN_OUTLET, { optional: true });
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  private readonly phase = inject(LinkPhase);
  private readonly digests = inject(Digests);
  private readonly zone = inject(NgZone);

  ngOnInit(): void {
    const { element, injector, destroyRef } = this;
    const open = this.open ?? (this.place && openLegacyOutlet);
    if (!open) throw misuse('show <bp-view>', 'it is not inside a screen', "Use it in a state's 'screen'");
    const scope = this.holder.scope.$new();
    const name = this.name();
    let close: (() => void) | undefined;
    destroyRef.onDestroy(() => {
      scope.$destroy();
      close?.();
    });
    // Linking belongs in a digest, and outside Angular's zone, lest legacy listeners start Angular's checks.
    const link = (): void => {
      if (!destroyRef.destroyed) close = open({ element, name, scope, injector });
    };
    // A child view starts with its parent, and so hears the events of the first digest.
    this.zone.runOutsideAngular(() => (this.phase.isMounting ? this.digests.now(link) : scope.$root.$evalAsync(link)));
  }
}

import { ApplicationRef, ChangeDetectorRef, ErrorHandler, Injector, NgZone, createComponent } from '@angular/core';
import type { ComponentRef, EnvironmentInjector, Type } from '@angular/core';
import type { Transition, ViewConfig } from '@uirouter/core';
import { screenEvents } from './events/screen-events.js';
import { StartProbe, hasTemplate, showUnlinked } from './failed-start.js';
import type { LegacyView } from './failed-start.js';
import { VIEW_DATA, afterEachDigest, earlyInEachDigest, stateOfView, usesUpgradeModule } from './internals.js';
import type { LegacyElement, LegacyScope } from './legacy-types.js';
import { LEGACY_INJECTOR, LEGACY_USE, PLUGIN, SCREEN_PLACE } from './legacy.js';
import type { ScreenPlace } from './legacy.js';
import { BpPermits } from './permits.js';
import { bindInputs, bindOutputs } from './screen-bindings.js';
import { LinkPhase } from './template/link-phase.js';

/** The methods that ui-router calls on a view's controller. A screen may have them too. */
interface RouterCallbacks {
  uiOnParamsChanged?(changed: Record<string, unknown>, transition: Transition): void;
  uiCanExit?(transition: Transition): unknown;
}

/** Where AngularJS would digest after the user's deed. Moves, scrolling, keys and timers stay free of digests. */
const deeds = ['click', 'submit', 'change'];

/** The keys of an AngularJS view whose controller shows the component for as long as its scope lives. */
export function screenView(
  environmentInjector: EnvironmentInjector,
  component: Type<unknown>,
  config: ViewConfig,
): object {
  const state = stateOfView(config);
  const { bindings = {} } = config.viewDecl as { bindings?: Record<string, string> };
  const legacyView = config.viewDecl as LegacyView;
  const zone = environmentInjector.get(NgZone);

  function mount(scope: LegacyScope & { $resolve: Record<string, unknown> }, element: LegacyElement): RouterCallbacks {
    const outlet = element[0] as HTMLElement;
    const place: ScreenPlace = { state, scope, outlet, viewData: element.data(VIEW_DATA), paintEarly };
    const phase = new LinkPhase();
    const { gate } = environmentInjector.get(PLUGIN);
    const events = screenEvents(environmentInjector, scope);
    const elementInjector = Injector.create({
      parent: environmentInjector,
      providers: [
        { provide: SCREEN_PLACE, useValue: place },
        { provide: LinkPhase, useValue: phase },
        events.providers,
        // `UpgradeComponent` asks for it.
        { provide: '$scope', useValue: scope },
        // A screen in an isolated area gets that area's rights.
        gate.access.permitsIn(state) === gate.realms.root ? [] : { provide: BpPermits, useClass: BpPermits, deps: [] },
      ],
    });
    /** Gives whether the screen has a legacy template to leave in its place. */
    function giveUp(): boolean {
      const host = hasTemplate(legacyView) && events.convertedHost();
      if (!host) return false;
      outlet.append(host);
      showUnlinked(host, legacyView, environmentInjector.get(LEGACY_INJECTOR));
      return true;
    }
    let ref: ComponentRef<unknown>;
    try {
      ref = createComponent(component, { environmentInjector, elementInjector, directives: [StartProbe] });
    } catch (error) {
      giveUp();
      throw error;
    }
    let destroyed = false;
    scope.$on('$destroy', () => {
      destroyed = true;
      // Angular takes its element out of the page, where AngularJS would never find and free its data.
      element.children().remove();
      inAngular(() => {
        ref.destroy();
        elementInjector.destroy();
      });
    });

    const sources = {
      router: gate.router,
      state,
      scope,
      outlet,
      resolves: scope.$resolve,
      renames: bindings,
    };
    bindInputs(ref, sources);
    bindOutputs(ref, sources);
    const host = ref.location.nativeElement as HTMLElement;
    outlet.append(host);
    environmentInjector.get(ApplicationRef).attachView(ref.hostView);

    const legacyUse = environmentInjector.get(LEGACY_USE);
    const digest = (): unknown => legacyUse.any && scope.$root.$evalAsync();
    for (const deed of deeds) host.addEventListener(deed, digest, true);

    const ownView = ref.injector.get(ChangeDetectorRef);
    let paintsEarly = false;
    function paintEarly(): void {
      if (!paintsEarly) earlyInEachDigest(place.scope, () => check(ref.changeDetectorRef, ownView));
      paintsEarly = true;
    }

    function check(...views: ChangeDetectorRef[]): void {
      try {
        if (!destroyed) inAngular(() => views.forEach((view) => view.detectChanges()));
      } catch (error) {
        phase.abandon();
        environmentInjector.get(ErrorHandler).handleError(error);
      }
    }
    // At once, so that `ngOnInit` runs where a controller would: inside the digest, before `$viewContentLoaded`.
    phase.mount(() => check(ref.changeDetectorRef));
    if (!ref.injector.get(StartProbe).hasStarted && giveUp()) return (ownView.detach(), {});
    events.start(() => check(ref.changeDetectorRef, ownView));
    // AngularJS services change plain data and announce it only by a digest.
    afterEachDigest(scope, () => check(ref.changeDetectorRef, ownView));

    const screen = ref.instance as RouterCallbacks;
    return {
      uiOnParamsChanged:
        screen.uiOnParamsChanged && ((...args) => inAngular(() => screen.uiOnParamsChanged?.(...args))),
      uiCanExit: screen.uiCanExit && ((transition) => inAngular(() => screen.uiCanExit?.(transition))),
    };
  }

  // Under `UpgradeModule` each entry into the zone ends in a digest, so a digest must not enter it anew.
  const inZoneAlready = usesUpgradeModule(environmentInjector.get(LEGACY_INJECTOR));
  const inAngular = <T>(task: () => T): T => (inZoneAlready ? task() : zone.run(task));

  return {
    // ui-router would fill an empty template with the outlet's own content.
    template: ' ',
    resolveAs: '$resolve',
    controller: [
      '$scope',
      '$element',
      // AngularJS calls a controller with `new`.
      function (...place: Parameters<typeof mount>) {
        return inAngular(() => mount(...place));
      },
    ],
  };
}

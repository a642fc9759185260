import {
  ApplicationRef,
  ChangeDetectorRef,
  EnvironmentInjector,
  ErrorHandler,
  Injector,
  createComponent,
} from '@angular/core';
import type { ComponentRef, Type } from '@angular/core';
import type { Transition } from '@uirouter/core';
import { screenEvents } from './events/screen-events.js';
import { StartProbe } from './failed-start.js';
import { afterEachDigest, earlyInEachDigest } from './internals.js';
import { LEGACY_USE, PLUGIN, SCREEN_PLACE } from './legacy.js';
import type { ScreenPlace } from './legacy.js';
import { BpPermits } from './permits.js';
import { bindInputs, bindOutputs } from './screen-bindings.js';
import type { BindingSources } from './screen-bindings.js';
import { LinkPhase } from './template/link-phase.js';

/** The methods that ui-router calls on a view's controller. A screen may have them too. */
export interface RouterCallbacks {
  uiOnParamsChanged?(changed: Record<string, unknown>, transition: Transition): void;
  uiCanExit?(transition: Transition): unknown;
}

/** Where a screen is shown, under either framework's ui-router. */
export interface ScreenSite extends Omit<BindingSources, 'router'> {
  injector: Injector;
  viewData?: unknown;
  inAngular<T>(task: () => T): T;
  /** Empties the outlet, before the screen is destroyed. */
  clear(): void;
  /** For a converted screen whose set-up has thrown. Gives whether it has left the element with nothing bound. */
  leaveUnbound(host: HTMLElement): boolean;
}

/** Where AngularJS would digest after the user's deed. Moves, scrolling, keys and timers stay free of digests. */
const deeds = ['click', 'submit', 'change'];

/** Shows the component for as long as the site's scope lives. Call it in a digest. */
export function mountScreen(component: Type<unknown>, site: ScreenSite): RouterCallbacks {
  const { state, scope, outlet, viewData, resolves, renames, inAngular } = site;
  const environmentInjector = site.injector.get(EnvironmentInjector);
  const place: ScreenPlace = { state, scope, outlet, viewData, paint, paintEarly };
  const phase = new LinkPhase();
  const { gate } = environmentInjector.get(PLUGIN);
  const events = screenEvents(environmentInjector, scope);
  const elementInjector = Injector.create({
    parent: site.injector,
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
  function giveUp(): boolean {
    const host = events.convertedHost();
    return !!host && site.leaveUnbound(host);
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
    site.clear();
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
    resolves,
    renames,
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
  function paint(): void {
    check(ref.changeDetectorRef, ownView);
  }

  function paintEarly(): void {
    if (!paintsEarly) earlyInEachDigest(place.scope, paint);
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
  events.start(paint);
  // Plain data announces its changes only by a digest.
  afterEachDigest(scope, paint);

  const screen = ref.instance as RouterCallbacks;
  return {
    uiOnParamsChanged: screen.uiOnParamsChanged && ((...args) => inAngular(() => screen.uiOnParamsChanged?.(...args))),
    uiCanExit: screen.uiCanExit && ((transition) => inAngular(() => screen.uiCanExit?.(transition))),
  };
}

import { NgZone } from '@angular/core';
import type { EnvironmentInjector, Type } from '@angular/core';
import type { StateObject, ViewConfig } from '@uirouter/core';
import { hasTemplate, showUnlinked } from './failed-start.js';
import type { LegacyView } from './failed-start.js';
import { VIEW_DATA, stateOfView, usesUpgradeModule } from './internals.js';
import type { LegacyElement, LegacyScope } from './legacy-types.js';
import { LEGACY_INJECTOR } from './legacy.js';
import { mountScreen } from './screen-mount.js';
import type { RouterCallbacks } from './screen-mount.js';

type DeclaredView = LegacyView & { bindings?: Record<string, string> };
type Mount = (scope: LegacyScope & { $resolve: Record<string, unknown> }, element: LegacyElement) => RouterCallbacks;

/** Gives the function that shows the component in an element of AngularJS's, for as long as its scope lives. */
export function mountInLegacy(
  injector: EnvironmentInjector,
  component: Type<unknown>,
  { state, view }: { state: StateObject; view: DeclaredView },
): Mount {
  const $injector = injector.get(LEGACY_INJECTOR);
  const zone = injector.get(NgZone);
  // Under `UpgradeModule` each entry into the zone ends in a digest, so a digest must not enter it anew.
  const inZoneAlready = usesUpgradeModule($injector);
  const inAngular = <T>(task: () => T): T => (inZoneAlready ? task() : zone.run(task));

  const mount: Mount = (scope, element) => {
    const outlet = element[0] as HTMLElement;
    return mountScreen(component, {
      injector,
      state,
      scope,
      outlet,
      viewData: element.data(VIEW_DATA),
      resolves: scope.$resolve,
      renames: view.bindings ?? {},
      inAngular,
      // Angular takes its element out of the page, where AngularJS would never find and free its data.
      clear: () => element.children().remove(),
      leaveUnbound(host) {
        if (!hasTemplate(view)) return false;
        outlet.append(host);
        showUnlinked(host, view, $injector);
        return true;
      },
    });
  };
  return (...place) => inAngular(() => mount(...place));
}

/** The keys of an AngularJS view whose controller shows the component. */
export function screenView(injector: EnvironmentInjector, component: Type<unknown>, config: ViewConfig): object {
  const mount = mountInLegacy(injector, component, {
    state: stateOfView(config),
    view: config.viewDecl as DeclaredView,
  });
  return {
    // ui-router would fill an empty template with the outlet's own content.
    template: ' ',
    resolveAs: '$resolve',
    controller: [
      '$scope',
      '$element',
      // AngularJS calls a controller with `new`.
      function (...place: Parameters<Mount>) {
        return mount(...place);
      },
    ],
  };
}

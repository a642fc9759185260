import { DestroyRef, Injector, NgZone, inject } from '@angular/core';
import type { Type } from '@angular/core';
import { Handlers } from '../events/handlers.js';
import { injectScopeHolder } from '../place/root-scope.js';
import { mountScreen } from '../screen-mount.js';
import type { RouterCallbacks, ScreenSite } from '../screen-mount.js';

type View = Pick<ScreenSite, 'state' | 'outlet' | 'resolves' | 'renames'>;

/** Gives a function that shows a screen until the class that injects it ends. What the screen throws is reported. */
export function injectMount(): (component: Type<unknown>, view: View) => RouterCallbacks {
  const [injector, zone, handlers] = [inject(Injector), inject(NgZone), inject(Handlers)];
  const scope = injectScopeHolder().scope.$new();
  inject(DestroyRef).onDestroy(() => scope.$destroy());

  return (component, view) => {
    const callbacks: RouterCallbacks = {};
    Object.assign(scope, { $resolve: view.resolves });
    const site: ScreenSite = {
      ...view,
      injector,
      scope,
      inAngular: (task) => zone.run(task),
      // Angular takes the screen's element out by itself.
      clear: () => undefined,
      leaveUnbound: (host) => (host.replaceChildren(), true),
    };
    handlers.apply(() => {
      Object.assign(callbacks, mountScreen(component, site));
      scope.$emit('$viewContentLoaded');
    });
    return callbacks;
  };
}

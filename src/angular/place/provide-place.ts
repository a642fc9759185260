import { DestroyRef, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { SLOT_SCOPE, nearestScope } from '../islands/link-start.js';
import { SCREEN_PLACE } from '../legacy.js';
import type { ScreenPlace } from '../legacy.js';
import { ROOT_SCOPE } from './root-scope.js';

/**
 * Gives a part a place of its own for events, watchers and names, inside the one around it. With `isolate` it inherits
 * no names. A component lists it in `viewProviders`, so that projected content stays outside.
 */
export function providePlace({ isolate = false }: { isolate?: boolean } = {}): Provider {
  function createPlace(): ScreenPlace {
    const outer = inject(SCREEN_PLACE, { skipSelf: true, optional: true });
    const slot = inject(SLOT_SCOPE, { skipSelf: true, optional: true });
    const scope = (nearestScope(outer, slot) ?? inject(ROOT_SCOPE)).$new(isolate);
    inject(DestroyRef).onDestroy(() => scope.$destroy());
    return {
      state: outer?.state,
      viewData: outer?.viewData,
      paintEarly: () => outer?.paintEarly(),
      paint: outer?.paint,
      scope,
    };
  }
  return { provide: SCREEN_PLACE, useFactory: createPlace };
}

import { InjectionToken, NgZone, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import type { LegacyScope } from '../legacy-types.js';
import { SCREEN_PLACE } from '../legacy.js';
import type { ScreenPlace } from '../legacy.js';
import { Digests } from '../template/digests.js';
import { LinkPhase, injectLinked } from '../template/link-phase.js';

/** Inside a slot, the AngularJS scope at its place. */
export const SLOT_SCOPE = new InjectionToken<LegacyScope>('SLOT_SCOPE');

/** The scope of a place or that of a slot, whichever lies further in. Angular's injectors do not tell. */
export function nearestScope(place: ScreenPlace | null, slot: LegacyScope | null): LegacyScope | undefined {
  for (let scope = place?.scope; scope; scope = scope.$parent) if (scope === slot) return place?.scope;
  return slot ?? place?.scope;
}

/** Gives a function that runs `link` at the moment when AngularJS would link the markup, with the scope around it. */
export function injectLinkStart(): (inBlock: boolean, link: (outer: LegacyScope) => void) => void {
  const place = inject(SCREEN_PLACE, { optional: true });
  const outer = nearestScope(place, inject(SLOT_SCOPE, { optional: true }));
  const phase = inject(LinkPhase);
  const linked = injectLinked();
  const zone = inject(NgZone);
  const digests = inject(Digests);

  return (inBlock, link) => {
    if (!outer) throw misuse('show an island', 'it is not inside a screen', "Use it in a state's 'screen'");
    place?.paintEarly();
    const task = (): void => {
      linked();
      link(outer);
    };
    // AngularJS links a view straight after its controller, but the content of a block only once it digests.
    if (phase.isMounting && !inBlock) zone.runOutsideAngular(() => digests.now(task));
    else digests.soon(task);
  };
}

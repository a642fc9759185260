import { InjectionToken, inject } from '@angular/core';
import { BpRoot } from 'borderpost/angular';

export const RING_BELL = new InjectionToken('ringBell', {
  providedIn: 'root',
  factory: () => {
    const root = inject(BpRoot);

    return () => {
      root.data.rings = root.data.rings !== undefined ? root.data.rings + 1 : 1;
      root.events.broadcast('bell', root.data.rings);
    };
  },
});

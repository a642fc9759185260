import { InjectionToken, inject } from '@angular/core';
import { BpRoot } from 'borderpost/angular';

export const RING_BELL = new InjectionToken('ringBell', {
  providedIn: 'root',
  factory: () => {
    const root = inject(BpRoot);

    return () => {
      (root as any).data.rings = (root as any).data.rings !== undefined ? (root as any).data.rings + 1 : 1;
      (root as any).events.broadcast('bell', (root as any).data.rings);
    };
  },
});

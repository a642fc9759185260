import { InjectionToken } from '@angular/core';

export const DOOR_SIGNS = new InjectionToken('doorSigns', {
  providedIn: 'root',
  factory: () => {
    const spare = 'closed';
    return { front: 'open', back: spare };
  },
});

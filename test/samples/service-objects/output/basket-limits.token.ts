import { InjectionToken } from '@angular/core';

export const BASKET_LIMITS = new InjectionToken('basketLimits', {
  providedIn: 'root',
  factory: () => ({ most: 2 }),
});

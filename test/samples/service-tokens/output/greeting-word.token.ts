import { InjectionToken } from '@angular/core';

export const GREETING_WORD = new InjectionToken('GREETING_WORD', {
  providedIn: 'root',
  factory: () => 'Hello',
});

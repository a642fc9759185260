import { InjectionToken, inject } from '@angular/core';
import { SHOUT } from './shout.token';

export const DECORATED_SHOUT = new InjectionToken('shout', {
  providedIn: 'root',
  factory: () => {
    const $delegate = inject(SHOUT);

    return (text: any) => {
      return '<' + $delegate(text) + '>';
    };
  },
});

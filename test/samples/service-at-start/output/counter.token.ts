import { InjectionToken, inject } from '@angular/core';
import { BP_HTTP } from 'borderpost/angular';

export const COUNTER = new InjectionToken('counter', {
  providedIn: 'root',
  factory: () => {
    const $http = inject(BP_HTTP);

    let count = 0;
    return () => {
      return ++count + ($http.defaults.cache ? ' cached' : '');
    };
  },
});

import { InjectionToken, inject } from '@angular/core';
import { HTTP } from '../legacy-services';

export const COUNTER = new InjectionToken('counter', {
  providedIn: 'root',
  factory: () => {
    const $http = inject(HTTP);

    let count = 0;
    return () => {
      return ++count + ($http.defaults.cache ? ' cached' : '');
    };
  },
});

import { InjectionToken } from '@angular/core';

export const SHOUT = new InjectionToken('shout', {
  providedIn: 'root',
  factory: () => {
    return (text: any) => {
      return text.toUpperCase();
    };
  },
});

import { InjectionToken } from '@angular/core';

export const PORTER = new InjectionToken('porter', {
  providedIn: 'root',
  factory: () => {
    return {
      name: 'porter',
      introduce: function () {
        return this.name;
      },
    };
  },
});

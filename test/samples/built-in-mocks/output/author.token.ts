import { InjectionToken, inject } from '@angular/core';
import { BP_RESOURCE } from 'borderpost/angular';

export const AUTHOR = new InjectionToken('Author', {
  providedIn: 'root',
  factory: () => {
    const $resource = inject(BP_RESOURCE);

    return $resource('/api/authors/:id');
  },
});

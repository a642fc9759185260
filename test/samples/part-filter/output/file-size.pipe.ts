import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe, injectFilters } from 'borderpost/angular';

const UNITS = ['B', 'kB', 'MB'];

const FILTERS = new InjectionToken('$filter', { factory: () => injectFilters() });

export const FILE_SIZE_FILTER = new InjectionToken('fileSizeFilter', {
  providedIn: 'root',
  factory: () => {
    const $filter = inject(FILTERS);

    // Sizes are shown in powers of 1000.
    return (bytes: any, places: any) => {
      const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1);
      return $filter('number')(bytes / Math.pow(1000, power), places) + ' ' + UNITS[power];
    };
  },
});

@Pipe({ name: 'fileSize', pure: false })
export class FileSizePipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(FILE_SIZE_FILTER);
}

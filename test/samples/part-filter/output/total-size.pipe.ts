import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe, forEach } from 'borderpost/angular';
import { FILE_SIZE_FILTER } from './file-size.pipe';

export const TOTAL_SIZE_FILTER = new InjectionToken('totalSizeFilter', {
  providedIn: 'root',
  factory: () => {
    const size = inject(FILE_SIZE_FILTER);

    return (files: any) => {
      let total = 0;
      forEach(files, (file) => {
        total += file.size;
      });
      return size(total, 1);
    };
  },
});

@Pipe({ name: 'totalSize', pure: false })
export class TotalSizePipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(TOTAL_SIZE_FILTER);
}

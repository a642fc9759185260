import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe } from 'borderpost/angular';
import { SHELF_SETTINGS } from '../legacy-services';

export const MARKED_ONCE_FILTER = new InjectionToken('markedOnceFilter', {
  providedIn: 'root',
  factory: () => {
    const shelfSettings = inject(SHELF_SETTINGS);

    return (text: any) => {
      return text + shelfSettings.mark;
    };
  },
});

@Pipe({ name: 'markedOnce', pure: false })
export class MarkedOncePipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(MARKED_ONCE_FILTER);
}

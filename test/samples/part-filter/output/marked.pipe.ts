import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe } from 'borderpost/angular';
import { SHELF_SETTINGS } from '../legacy-services';

export const MARKED_FILTER = new InjectionToken('markedFilter', {
  providedIn: 'root',
  factory: () => {
    const shelfSettings = inject(SHELF_SETTINGS);

    function marked(text: any) {
      return text + shelfSettings.mark;
    }
    marked.$stateful = true;
    return marked;
  },
});

@Pipe({ name: 'marked', pure: false })
export class MarkedPipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(MARKED_FILTER);
}

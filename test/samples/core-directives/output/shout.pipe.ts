import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe } from 'borderpost/angular';

export const SHOUT_FILTER = new InjectionToken('shoutFilter', {
  providedIn: 'root',
  factory: () => {
    return (text: any) => {
      return text + '!';
    };
  },
});

@Pipe({ name: 'shout', pure: false })
export class ShoutPipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(SHOUT_FILTER);
}

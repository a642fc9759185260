import { InjectionToken, Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { BpFilterPipe } from 'borderpost/angular';

export const INITIAL_FILTER = new InjectionToken('initialFilter', {
  providedIn: 'root',
  factory: () => {
    return (name: any, end: any) => {
      return name[0] + end;
    };
  },
});

@Pipe({ name: 'initial', pure: false })
export class InitialPipe extends BpFilterPipe implements PipeTransform {
  protected readonly filter = inject(INITIAL_FILTER);
}

import { Pipe, inject } from '@angular/core';
import { BpFilterPipe } from '../filters/filter-pipe.js';
import { BP_TRANSLATE_FILTER } from './tokens.js';

/** angular-translate's filter, with or without AngularJS. */
@Pipe({ name: 'translate', pure: false })
export class BpTranslatePipe extends BpFilterPipe {
  protected readonly filter = inject(BP_TRANSLATE_FILTER);
}

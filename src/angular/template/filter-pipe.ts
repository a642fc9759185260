/* eslint-disable @typescript-eslint/no-explicit-any -- A filter may give anything, and templates use it untyped. */
import { Pipe } from '@angular/core';
import { BpFilterPipe } from '../filters/filter-pipe.js';
import type { Filter } from '../filters/filter-pipe.js';
import { injectLookup } from '../filters/lookup.js';

/** `date | bpFilter: 'amTimeAgo' : true` runs any of the app's AngularJS filters by its name. */
@Pipe({ name: 'bpFilter', pure: false })
export class BpFilter extends BpFilterPipe {
  protected filter!: Filter;
  private readonly find = injectLookup();
  private name: string | undefined;

  override transform(value: unknown, name: string, ...args: unknown[]): any {
    if (name !== this.name) this.filter = this.find(name);
    this.name = name;
    return super.transform(value, ...args);
  }

  protected override setting(): unknown {
    return this.name;
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- The data is untyped, unless the app gives its type. */
import { Injectable, inject } from '@angular/core';
import { Changes } from './changes.js';
import { Events } from './events.js';
import type { EventDetails } from './events.js';
import { REPORT_ERROR, ROOT_SCOPE } from './root-scope.js';

/** What `$rootScope` becomes. While AngularJS runs, both frameworks see the same data and events through it. */
@Injectable({ providedIn: 'root' })
export class BpRoot<Data = any, Known extends EventDetails<Known> = Record<string, any[]>> {
  private readonly holder = { scope: inject(ROOT_SCOPE) };

  /** Every screen inherits these names. */
  readonly data = this.holder.scope as Data;
  /** Its listeners and watchers last as long as the app, unless they are stopped. */
  readonly events: Events<Known> = new Events(this.holder);
  readonly changes: Changes = new Changes(this.holder);
  /** Reports an error as converted code does: to `$exceptionHandler` while AngularJS runs, else to `ErrorHandler`. */
  readonly report: (error: unknown) => void = inject(REPORT_ERROR);
}

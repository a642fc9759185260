/* eslint-disable @typescript-eslint/no-explicit-any -- The data is untyped, unless the app gives its type. */
import { Injectable, inject } from '@angular/core';
import { Changes } from './changes.js';
import { Events } from './events.js';
import type { EventDetails } from './events.js';
import { REPORT_ERROR, ROOT_SCOPE } from './root-scope.js';

/** What `$rootScope` becomes. While AngularJS runs, both frameworks see the same data and events through it. */
@Injectable({ providedIn: 'root' })
export class BpRoot {
  private readonly holder = { scope: inject(ROOT_SCOPE) };

  /** Every screen inherits these names. */
  readonly data: any = this.holder.scope;
  /** Its listeners and watchers last as long as the app, unless they are stopped. */
  readonly events: Events = new Events(this.holder);
  readonly changes: Changes = new Changes(this.holder);
  /** Reports an error as converted code does: to `$exceptionHandler` while AngularJS runs, else to `ErrorHandler`. */
  readonly report: (error: unknown) => void = inject(REPORT_ERROR);
}

export interface TypedRoot<Data, Known extends EventDetails<Known>> extends Omit<BpRoot, 'data' | 'events'> {
  readonly data: Data;
  readonly events: Events<Known>;
}

/** `BpRoot`, with the types of the app's data and events. */
export const injectRoot = <Data, Known extends EventDetails<Known> = Record<string, any[]>>(): TypedRoot<Data, Known> =>
  inject(BpRoot) as unknown as TypedRoot<Data, Known>;

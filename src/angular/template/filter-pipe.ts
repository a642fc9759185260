/* eslint-disable @typescript-eslint/no-explicit-any -- A filter may give anything, and templates use it untyped. */
import { Pipe, untracked } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { injectLegacyInjector } from '../legacy.js';

type Filter = ((...args: unknown[]) => unknown) & { $stateful?: boolean };

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

const sameItems = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) &&
  Array.isArray(second) &&
  first.length === second.length &&
  first.every((item, index) => Object.is(item, second[index]));

/** `price | bpFilter: 'currency' : '€'` runs any of the app's AngularJS filters, as often as AngularJS would. */
@Pipe({ name: 'bpFilter', pure: false })
export class BpFilter implements PipeTransform {
  private readonly $injector = injectLegacyInjector('use bpFilter');
  private filter: Filter | undefined;
  private name = '';
  /** The last inputs, if the same ones must give the same result. */
  private inputs: unknown[] | undefined;
  private result: unknown;

  transform(value: unknown, name: string, ...args: unknown[]): any {
    const inputs = [value instanceof Date ? `${value.getTime()} ms` : value, ...args];
    if (name === this.name && sameItems(inputs, this.inputs)) return this.result;
    if (name !== this.name) this.filter = this.$injector.get<(name: string) => Filter>('$filter')(name);
    this.name = name;
    const filter = this.filter as Filter;
    try {
      const result = untracked(() => filter(value, ...args));
      // An equal list keeps its identity, so that what is bound to it sees no change.
      if (result === value || !sameItems(result, this.result)) this.result = result;
      this.inputs = !filter.$stateful && inputs.every(isPrimitive) ? inputs : undefined;
    } catch (error) {
      // Many filters throw while their data loads. AngularJS reports that and paints the rest.
      this.$injector.get<(error: unknown) => void>('$exceptionHandler')(error);
    }
    return this.result;
  }
}

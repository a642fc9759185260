/* eslint-disable @typescript-eslint/no-explicit-any -- A filter may give anything, and templates use it untyped. */
import { Pipe, inject, untracked } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { injectLegacyInjector } from '../legacy.js';
import { isInterrupted } from './call-pipes.js';
import { LinkPhase } from './link-phase.js';

type Filter = ((...args: unknown[]) => unknown) & { $stateful?: boolean };

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

function sameItems(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second) || first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (!Object.is(first[index], second[index])) return false;
  return true;
}

/** `price | bpFilter: 'currency' : '€'` runs any of the app's AngularJS filters, as often as AngularJS would. */
@Pipe({ name: 'bpFilter', pure: false })
export class BpFilter implements PipeTransform {
  private readonly $injector = injectLegacyInjector('use bpFilter');
  private readonly isEarly = inject(LinkPhase).earliness();
  private filter: Filter | undefined;
  private name = '';
  private input: unknown;
  /** The last arguments, if the same input and arguments must give the same result. */
  private args: unknown[] | undefined;
  private result: unknown;

  transform(value: unknown, name: string, ...args: unknown[]): any {
    const isEarly = this.isEarly();
    if (isInterrupted()) return this.result;
    const input = value instanceof Date ? `${value.getTime()} ms` : value;
    if (Object.is(input, this.input) && name === this.name && sameItems(args, this.args)) return this.result;
    if (name !== this.name) this.filter = this.$injector.get<(name: string) => Filter>('$filter')(name);
    this.name = name;
    const filter = this.filter as Filter;
    try {
      const result = untracked(() => filter(value, ...args));
      // An equal list keeps its identity, so that what is bound to it sees no change.
      if (result === value || !sameItems(result, this.result)) this.result = result;
      this.input = input;
      this.args = !filter.$stateful && isPrimitive(input) && args.every(isPrimitive) ? args : undefined;
    } catch (error) {
      // Many filters throw while their data loads. AngularJS reports that and paints the rest.
      if (!isEarly) this.$injector.get<(error: unknown) => void>('$exceptionHandler')(error);
    }
    return this.result;
  }
}

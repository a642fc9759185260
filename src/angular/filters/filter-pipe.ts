/* eslint-disable @typescript-eslint/no-explicit-any -- A filter may take and give anything, and templates use it untyped. */
import { inject, untracked } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { REPORT_ERROR } from '../place/root-scope.js';
import { isInterrupted } from '../template/call-pipes.js';
import { LinkPhase } from '../template/link-phase.js';

/** A filter as AngularJS knows it. With `$stateful`, the same input may give another result. */
export type Filter = ((...args: any[]) => any) & { $stateful?: boolean };

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

function sameItems(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second) || first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (!Object.is(first[index], second[index])) return false;
  return true;
}

/**
 * The base of a pipe that runs its `filter` as often as AngularJS would: for new values, and at each check if it is
 * given an object, which may have changed inside. Such a pipe needs `pure: false`.
 */
export abstract class BpFilterPipe implements PipeTransform {
  protected abstract readonly filter: Filter;
  private readonly report = inject(REPORT_ERROR);
  private readonly isEarly = inject(LinkPhase).earliness();
  /** What the result came from, if the same must give the same result. */
  private sources: unknown[] | undefined;
  private result: unknown;

  transform(value: unknown, ...args: unknown[]): any {
    const isEarly = this.isEarly();
    if (isInterrupted()) return this.result;
    const sources = [value instanceof Date ? `${value.getTime()} ms` : value, ...args, this.setting()];
    if (sameItems(sources, this.sources)) return this.result;
    const { filter } = this;
    try {
      const result: unknown = untracked(() => filter(value, ...args));
      // An equal list keeps its identity, so that what is bound to it sees no change.
      if (result === value || !sameItems(result, this.result)) this.result = result;
      this.sources = !filter.$stateful && sources.every(isPrimitive) ? sources : undefined;
    } catch (error) {
      // Many filters throw while their data loads. AngularJS reports that and paints the rest.
      if (!isEarly) untracked(() => this.report(error));
    }
    return this.result;
  }

  /** Anything else on which the result depends, such as the locale's name. */
  protected setting(): unknown {
    return undefined;
  }
}

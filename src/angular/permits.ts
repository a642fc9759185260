import { DestroyRef, Injectable, Injector, effect, inject, signal, untracked } from '@angular/core';
import type { Signal } from '@angular/core';
import { Observable } from 'rxjs';
import type { Params, Rule } from '../permits/rule.js';
import type { PermitsService, Subject } from '../router/permits-service.js';
import { CORE, SCREEN_PLACE } from './legacy.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the constructor supplies these members */
export interface BpPermits extends PermitsService {}

/** `bpPermits` for Angular: the same rights and methods, with signals and observables on top. */
@Injectable({ providedIn: 'root' })
export class BpPermits {
  constructor() {
    Object.assign(this, inject(CORE).permitsIn(inject(SCREEN_PLACE, { optional: true })?.state));
  }

  /** Gives each verdict on the rule, from the first one on. */
  can$(rule: Rule, params?: Params): Observable<boolean> {
    return this.observe({ rule, params });
  }

  canAccess$(state: string, params?: Params): Observable<boolean> {
    return this.observe({ state, params });
  }

  /**
   * False until the first verdict. Call it in an injection context, which also ends it. A function may read signals,
   * and is followed.
   */
  canSignal(rule: Rule | (() => Rule), params?: Params | (() => Params)): Signal<boolean> {
    return this.track(() => ({ rule: read(rule), params: read(params) }), [rule, params]);
  }

  canAccessSignal(state: string | (() => string), params?: Params | (() => Params)): Signal<boolean> {
    return this.track(() => ({ state: read(state), params: read(params) }), [state, params]);
  }

  private observe(subject: Subject): Observable<boolean> {
    return new Observable((subscriber) => this.watch(subject, (allowed) => subscriber.next(allowed)));
  }

  private track(subject: () => Subject, parts: unknown[]): Signal<boolean> {
    const allowed = signal(false);
    const follow = (now: Subject): (() => void) =>
      untracked(() => {
        allowed.set(false);
        return this.watch(now, (verdict) => untracked(() => allowed.set(verdict)));
      });
    if (parts.some((part) => typeof part === 'function')) {
      effect((onCleanup) => onCleanup(follow(subject())), { injector: inject(Injector) });
    } else inject(DestroyRef).onDestroy(follow(subject()));
    return allowed.asReadonly();
  }
}

const read = <T>(value: T | (() => T)): T => (typeof value === 'function' ? (value as () => T)() : value);

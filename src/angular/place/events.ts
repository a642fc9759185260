/* eslint-disable @typescript-eslint/no-explicit-any -- An event's details are untyped, unless the app lists them. */
import { DestroyRef, inject } from '@angular/core';
import type { LegacyScope } from '../legacy-types.js';
import { LEGACY_USE } from '../legacy.js';
import { createEvent } from './own-events.js';
import { injectScopeHolder } from './root-scope.js';

export interface ScopeEvent {
  readonly name: string;
  readonly defaultPrevented: boolean;
  preventDefault(): void;
  /** Keeps an emitted event from the places further out. A broadcast has none. */
  stopPropagation(): void;
}

/** For each event's name, the details that come with it: `{ saved: [book: Book] }`. */
export type EventDetails<Known> = { [Name in keyof Known]: any[] };

/** Events that travel up and down the tree of screens and parts. While AngularJS runs, they are its scopes' events. */
export class Events<Known extends EventDetails<Known> = Record<string, any[]>> {
  private readonly destroyRef = inject(DestroyRef);
  private readonly stops = new Set<() => void>();

  /** @internal */
  constructor(private readonly holder: { readonly scope: LegacyScope }) {
    inject(LEGACY_USE).any = true;
    // A scope that ends takes its listeners along, and until then those further in may have a last word for them.
    const forget = holder.scope.$on('$destroy', () => this.stops.clear());
    this.destroyRef.onDestroy(() => [forget, ...this.stops].forEach((stop) => stop()));
  }

  /** For what has to end with this place, such as a menu. */
  get lifetime(): { $on(event: '$destroy', end: () => void): unknown } {
    return { $on: (_, end) => this.destroyRef.onDestroy(end) };
  }

  /** Listens until the function that it gives is called, or the class ends. */
  on<Name extends keyof Known & string>(
    name: Name,
    listener: (event: ScopeEvent, ...details: Known[Name]) => unknown,
  ): () => void {
    const hear = listener as unknown as (event: unknown) => void;
    if (this.destroyRef.destroyed) return () => undefined;
    if (name === '$destroy') return this.destroyRef.onDestroy(() => hear(createEvent(name)));
    const end = this.holder.scope.$on(name, hear);
    const stop = (): void => (this.stops.delete(stop), end());
    this.stops.add(stop);
    return stop;
  }

  /** Tells this place, and then each one around it, up to the root. */
  emit<Name extends keyof Known & string>(name: Name, ...details: Known[Name]): ScopeEvent {
    return this.holder.scope.$emit(name, ...details) as ScopeEvent;
  }

  /** Tells this place, and then all inside it. */
  broadcast<Name extends keyof Known & string>(name: Name, ...details: Known[Name]): ScopeEvent {
    return this.holder.scope.$broadcast(name, ...details) as ScopeEvent;
  }
}

/** What `$on`, `$emit` and `$broadcast` become. */
export const injectEvents = <Known extends EventDetails<Known> = Record<string, any[]>>(): Events<Known> =>
  new Events(injectScopeHolder());

import { OutputEmitterRef } from '@angular/core';
import type { OutputRefSubscription } from '@angular/core';

/** An output that can have a last word after its directive has been destroyed. */
export class LastingOutput<T> extends OutputEmitterRef<T> {
  readonly #listeners = new Set<(value: T) => void>();

  override subscribe(listener: (value: T) => void): OutputRefSubscription {
    const subscription = super.subscribe(listener);
    this.#listeners.add(listener);
    return { unsubscribe: () => (this.#listeners.delete(listener), subscription.unsubscribe()) };
  }

  /** Gives a function that emits to those who listen now, whenever it is called. */
  keepListeners(): (value: T) => void {
    const listeners = [...this.#listeners];
    return (value) => listeners.forEach((listener) => listener(value));
  }
}

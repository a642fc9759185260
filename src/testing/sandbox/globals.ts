/** A property of the page, and what stands in for it while a harness is at work. */
export type Swap = readonly [owner: object, key: string, standIn: PropertyDescriptor];

export const swapValue = (owner: object, key: string, value: unknown): Swap => [owner, key, { value, writable: true }];

/** Gives the way to undo it. A property that someone has replaced since, as a spy does, is left to them. */
export function applySwaps(swaps: readonly Swap[]): () => void {
  const undos = swaps.map(([owner, key, standIn]) => {
    const original = Object.getOwnPropertyDescriptor(owner, key);
    Object.defineProperty(owner, key, { configurable: true, enumerable: true, ...standIn });
    return (): void => {
      const now = Object.getOwnPropertyDescriptor(owner, key);
      if (now?.value !== standIn.value || now?.get !== standIn.get) return;
      if (original) Object.defineProperty(owner, key, original);
      else Reflect.deleteProperty(owner, key);
    };
  });
  return () => undos.forEach((undo) => undo());
}

// Taken at load, so that the harness keeps time under a mock clock.
const realSetTimeout = setTimeout;
export const now: () => number = performance.now.bind(performance);
export const nextTask = (): Promise<void> => new Promise((resolve) => realSetTimeout(resolve));

export type Unsubscribe = () => void;

export interface Emitter<T = void> {
  on(listener: (event: T) => void): Unsubscribe;
  emit(event: T): void;
}

/** A listener that throws is reported, and the others still hear. */
export function createEmitter<T = void>(report: (error: unknown) => void): Emitter<T> {
  const entries = new Set<[(event: T) => void]>();
  return {
    on(listener) {
      const entry: [(event: T) => void] = [listener];
      entries.add(entry);
      return () => void entries.delete(entry);
    },
    emit(event) {
      for (const entry of [...entries]) {
        try {
          if (entries.has(entry)) entry[0](event);
        } catch (error) {
          report(error);
        }
      }
    },
  };
}

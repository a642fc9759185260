// The events of the kit's own scopes.

export interface PlaceEvent {
  readonly name: string;
  defaultPrevented: boolean;
  preventDefault(): void;
  /** Only an event that was emitted has it. */
  stopPropagation?(): void;
}

export type Listener = (event: PlaceEvent, ...details: unknown[]) => void;

export function createEvent(name: string): PlaceEvent {
  const event = { name, defaultPrevented: false, preventDefault: () => void (event.defaultPrevented = true) };
  return event;
}

/** Those who listen at one scope. */
export class Listeners {
  /** In boxes, since one function may listen twice. */
  private readonly byName = new Map<string, Set<[Listener]>>();

  constructor(private readonly report: (error: unknown) => void) {}

  add(name: string, listener: Listener): () => void {
    const boxes = this.byName.get(name) ?? new Set();
    const box: [Listener] = [listener];
    this.byName.set(name, boxes.add(box));
    return () => void boxes.delete(box);
  }

  /** One that is added meanwhile waits for the next event, and one that throws stops no other. */
  tell(event: PlaceEvent, details: unknown[]): void {
    const boxes = this.byName.get(event.name);
    for (const box of boxes ? [...boxes] : []) {
      try {
        if (boxes?.has(box)) box[0].call(null, event, ...details);
      } catch (error) {
        this.report(error);
      }
    }
  }

  clear(): void {
    this.byName.clear();
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- Listeners and data come from untyped code. */
// The data and the listeners that `wrapNodes` keeps for a node.

export type Listener = (event: any, ...extra: any[]) => unknown;

interface Kept {
  data: Record<string, any>;
  listeners: Map<string, Listener[]>;
  /** The one listener that the browser knows, for each type. */
  dispatch(event: Event): void;
}

const kept = new WeakMap<object, Kept>();

const typesIn = (types: string): string[] => types.split(' ').filter(Boolean);

/** Gives the event the two questions that jqLite's and jQuery's events answer. */
function notify(target: object, event: any, extra: unknown[] = []): void {
  let isStopped = false;
  const stop = event.stopImmediatePropagation;
  event.stopImmediatePropagation = () => ((isStopped = true), stop?.call(event));
  event.isImmediatePropagationStopped = () => isStopped;
  event.isDefaultPrevented = () => !!event.defaultPrevented;
  for (const listener of [...(kept.get(target)?.listeners.get(event.type) ?? [])]) {
    if (!isStopped) listener.call(target, event, ...extra);
  }
}

function keptFor(target: object): Kept {
  const found = kept.get(target) ?? { data: {}, listeners: new Map(), dispatch: (event) => notify(target, event) };
  kept.set(target, found);
  return found;
}

export const dataOf = (target: object): Record<string, any> => keptFor(target).data;

export function listen(target: EventTarget, types: string, listener: Listener): void {
  const { listeners, dispatch } = keptFor(target);
  for (const type of typesIn(types)) {
    listeners.set(type, [...(listeners.get(type) ?? []), listener]);
    target.addEventListener(type, dispatch);
  }
}

/** With no listener it ends all of these types, and with no types all that there are. */
export function unlisten(target: EventTarget, types?: string, listener?: Listener): void {
  const { listeners, dispatch } = keptFor(target);
  for (const type of types ? typesIn(types) : [...listeners.keys()]) {
    const left = listener ? [...(listeners.get(type) ?? [])] : [];
    if (listener && left.includes(listener)) left.splice(left.indexOf(listener), 1);
    listeners.set(type, left);
    if (!left.length) target.removeEventListener(type, dispatch);
  }
}

/** Calls the listeners with a made-up event, of which the browser knows nothing. */
export function callListeners(target: object, given: string | { type: string }, extra: unknown = []): void {
  const event = {
    target,
    defaultPrevented: false,
    preventDefault: (): void => void (event.defaultPrevented = true),
    stopPropagation: (): void => undefined,
    ...(typeof given === 'string' ? { type: given } : given),
  };
  notify(target, event, [extra].flat());
}

/** Tells a node's listeners of its end, and drops all that is kept for it. */
export function release(target: EventTarget): void {
  if (!kept.has(target)) return;
  callListeners(target, '$destroy');
  unlisten(target);
  kept.delete(target);
}

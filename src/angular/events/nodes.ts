import { release } from '../link/node-store.js';
import { wrapElement } from '../link/wrap-element.js';
import { elementLibrary } from '../template/angularjs.js';

/** The browser's event, jQuery's wrapper of it, or the stand-in that `triggerHandler` makes. */
export type LegacyEvent = Event & { originalEvent?: Event };

export interface WrappedElement extends ArrayLike<Element> {
  data(key: string, value?: unknown): unknown;
  on(type: string, listener: (event: LegacyEvent) => void): void;
  off(type: string, listener: (event: LegacyEvent) => void): void;
}

/** The element's data and events, through jqLite or jQuery if the page has one. */
export const elementOf = (element: Element): WrappedElement => wrapElement(element);

/** jQuery's event lacks some of the browser's members, on which Angular's own directives count. */
function withNativeMembers(event: LegacyEvent): LegacyEvent {
  const native = event.originalEvent;
  if (!native) return event;
  return new Proxy(event, {
    get(wrapper, key) {
      if (key in wrapper) return Reflect.get(wrapper, key);
      const member: unknown = Reflect.get(native, key);
      return typeof member === 'function' ? member.bind(native) : member;
    },
  });
}

/** Listens through jqLite or jQuery, which is the only way to hear `trigger` and `triggerHandler`. */
export function listenAsLegacy(element: Element, type: string, listener: (event: LegacyEvent) => void): () => void {
  const pass = (event: LegacyEvent): void => void listener(withNativeMembers(event));
  elementOf(element).on(type, pass);
  return () => elementOf(element).off(type, pass);
}

/** Frees what jqLite or jQuery keeps for an element. They do so themselves only for those that they remove. */
export function releaseElement(element: Element): void {
  release(element);
  (elementLibrary() as { cleanData(nodes: Element[]): void } | undefined)?.cleanData([element]);
}

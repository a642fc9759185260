import type { Renderer2, RendererFactory2, RendererType2 } from '@angular/core';
import { keepRowFocus } from '../row-focus.js';
import { removalEvents } from './handlers.js';
import type { Handlers } from './handlers.js';
import { hasLegacyEvents } from './legacy-events.js';
import { releaseElement } from './nodes.js';

/** Not an output such as `bpModelChange`, nor a name that one of Angular's plug-ins reads, such as `keydown.enter`. */
const isPlainEvent = (name: string): boolean => /^[a-z]+$/.test(name);

/** Each renderer's component, by its element. */
const renderers = new WeakMap<Renderer2, Element>();

/** Whether the renderer is that of a template whose events are to behave as AngularJS's. */
export const rendersLegacyEvents = (renderer: Renderer2): boolean => hasLegacyEvents(renderers.get(renderer));

/** What a screen does about work that no digest has been told of. */
export interface Aftermath {
  afterCheck(): void;
  /** After a handler of a hand-written template. */
  afterHandler(): void;
}

/** Gives the templates in a screen renderers that can listen as AngularJS does. Only the converted ones do so. */
export class ScreenRenderers implements RendererFactory2 {
  /** The screen's element, which is known even if the screen's constructor throws. */
  host: Element | undefined;
  /** One for each check that is under way. */
  private readonly focusKeepers: ((() => void) | undefined)[] = [];
  private readonly innerHosts = new WeakSet<Node>();
  private readonly listenerCounts = new WeakMap<Element, number>();

  constructor(
    private readonly factory: RendererFactory2,
    private readonly handlers: Handlers,
    private readonly aftermath: Aftermath,
  ) {}

  get isLegacy(): boolean {
    return hasLegacyEvents(this.host);
  }

  createRenderer(host: Element | null, type: RendererType2 | null): Renderer2 {
    const renderer = this.factory.createRenderer(host, type);
    if (!host) return renderer;
    if (this.host) this.innerHosts.add(host);
    else this.host = host;
    return this.extend(renderer, host);
  }

  begin(): void {
    this.handlers.beginCheck();
    this.focusKeepers.push(this.host && keepRowFocus(this.host));
    this.factory.begin?.();
  }

  end(): void {
    try {
      this.factory.end?.();
      this.focusKeepers.pop()?.();
    } finally {
      this.handlers.endCheck();
    }
    this.aftermath.afterCheck();
  }

  private isHandWritten(node: Node): boolean {
    return this.innerHosts.has(node) && !hasLegacyEvents(node as Element);
  }

  private extend(plain: Renderer2, host: Element): Renderer2 {
    const overrides: Pick<Renderer2, 'listen' | 'removeChild'> = {
      listen: (target, type, handler, options) =>
        hasLegacyEvents(host) &&
        target instanceof Element &&
        isPlainEvent(type) &&
        !options &&
        !this.isHandWritten(target)
          ? this.listen(target, type, handler)
          : plain.listen(target, type, (event) => (this.aftermath.afterHandler(), handler(event)), options),
      removeChild: (parent, node, ...rest) => {
        const remove = (): void => plain.removeChild(parent, node, ...rest);
        if (hasLegacyEvents(host) && this.holdsLegacyFocus(node)) this.removeQuietly(remove);
        else remove();
      },
    };
    const renderer: Renderer2 = Object.assign(Object.create(plain), overrides);
    renderers.set(renderer, host);
    return renderer;
  }

  private listen(element: Element, type: string, handler: (event: Event) => boolean | void): () => void {
    const { handlers, listenerCounts } = this;
    const stop = handlers.listen(element, type, (event) =>
      handlers.apply(() => {
        // Angular gives `false` for a handler that threw as well, where AngularJS lets the event go on.
        if (handler(event) === false && !handlers.failed) event.preventDefault();
      }),
    );
    const count = (change: number): number => {
      listenerCounts.set(element, (listenerCounts.get(element) ?? 0) + change);
      return listenerCounts.get(element) as number;
    };
    count(1);
    return () => {
      stop();
      if (!count(-1) && !element.isConnected) releaseElement(element);
    };
  }

  private holdsLegacyFocus(node: Node): boolean {
    let inner: Node | null = document.activeElement;
    if (!node.contains(inner)) return false;
    while (inner && inner !== node && !this.isHandWritten(inner)) inner = inner.parentNode;
    return !!inner && !this.isHandWritten(inner);
  }

  /** AngularJS drops an element's handlers before it removes it, and Angular after. An island's would hear the blur. */
  private removeQuietly(remove: () => void): void {
    const focused = document.activeElement as Element;
    const held: Event[] = [];
    const hold = (event: Event): void => (event.stopImmediatePropagation(), void held.push(event));
    for (const type of removalEvents) window.addEventListener(type, hold, true);
    try {
      remove();
    } finally {
      for (const type of removalEvents) window.removeEventListener(type, hold, true);
    }
    // A row that is back in the page was only moved, and may have been given the focus back.
    const wasLeft = (): boolean => focused.isConnected && focused !== document.activeElement;
    if (held.length) this.handlers.later(() => wasLeft() && held.forEach((one) => focused.dispatchEvent(one)));
  }
}

import { DestroyRef, ElementRef, inject } from '@angular/core';
import { Handlers } from '../angular/events/handlers.js';

/** A widget's element, and its ways to act so that both frameworks see the result. Make it in an injection context. */
export class Widget<Host extends HTMLElement = HTMLElement> {
  readonly element = inject<ElementRef<Host>>(ElementRef).nativeElement;
  private readonly handlers = inject(Handlers);
  private readonly destroyRef = inject(DestroyRef);

  /** On a tag that is no control, too. */
  get isDisabled(): boolean {
    return this.element.matches(':is(button, input, select, textarea)[disabled], [disabled]:not([disabled=""])');
  }

  /** Runs `task`, and then brings the page up to date. */
  apply(task: () => void): void {
    if (!this.destroyRef.destroyed) this.handlers.apply(task);
  }

  /** For a lifecycle hook, which must not change what has been checked. `task` runs before the next paint. */
  later(task: () => void): void {
    this.handlers.later(() => this.destroyRef.destroyed || task());
  }

  /** Handles an event of the element for as long as the widget lives. */
  on(type: string, handler: (event: Event) => void): void {
    this.destroyRef.onDestroy(this.handlers.listen(this.element, type, (event) => this.apply(() => handler(event))));
  }

  /** It does not bring the page up to date, since most of the page's events mean nothing to a widget. */
  listenTo<Heard extends Event>(target: EventTarget, type: string, listener: (event: Heard) => void): void {
    target.addEventListener(type, listener as EventListener);
    this.destroyRef.onDestroy(() => target.removeEventListener(type, listener as EventListener));
  }
}

export const isWithin = (element: Element | undefined, { target }: Event): boolean =>
  !!element?.contains(target as Node | null);

export const isRightClick = ({ button }: MouseEvent): boolean => button === 2;

let lastId = 0;

/** The zero keeps it apart from the ids that the library makes on the same page. */
export const uniqueId = (prefix: string): string => `${prefix}-0-${++lastId}`;

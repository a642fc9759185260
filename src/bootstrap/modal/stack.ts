// The open dialogs of an app that has no UI Bootstrap.
import { DestroyRef, Injectable, NgZone, inject } from '@angular/core';
import type { Deferred } from '../../angular/built-ins/promise-types.js';
import { Handlers } from '../../angular/events/handlers.js';
import type { LegacyScope } from '../../angular/legacy-types.js';
import type { ScopeEvent } from '../../angular/place/events.js';
import { hideOthers, padForScrollbar, unhideOthers } from './background.js';
import { classesIn, createBackdrop, createWindow, fade, placeBackdrop } from './elements.js';
import { focusInside, keepFocusInside } from './focus.js';
import type { BpModalStack, ModalInstance, ModalOptions } from './types.js';

export interface Opening {
  key: ModalInstance;
  options: ModalOptions;
  container: HTMLElement;
  scope: LegacyScope;
  result: Deferred;
  rendered: Deferred<void>;
  closed: Deferred<void>;
}

interface OpenDialog extends Opening {
  element: HTMLElement;
  index: number;
  opener: Element | null;
}

const openedClassOf = ({ options }: Opening): string => options.openedClass || 'modal-open';

const [tabKey, escapeKey] = [9, 27];

@Injectable({ providedIn: 'root' })
export class ModalStack implements BpModalStack {
  private readonly handlers = inject(Handlers);
  private readonly zone = inject(NgZone);
  private readonly open: OpenDialog[] = [];
  /** With those that are still fading out. */
  private readonly inPage = new Set<OpenDialog>();
  /** What is left to do once an element has faded, by its timer. */
  private readonly waiting = new Map<ReturnType<typeof setTimeout>, () => void>();
  private backdrop: HTMLElement | undefined;
  private unpad: (() => void) | undefined;

  constructor() {
    const listener = (event: KeyboardEvent): void => this.hearKey(event);
    this.zone.runOutsideAngular(() => document.addEventListener('keydown', listener));
    inject(DestroyRef).onDestroy(() => {
      document.removeEventListener('keydown', listener);
      for (const dialog of [...this.open]) {
        unhideOthers();
        this.remove(dialog);
      }
      for (const [timer, task] of this.waiting) {
        clearTimeout(timer);
        task();
      }
    });
  }

  getTop(): OpenDialog | undefined {
    return this.open.at(-1);
  }

  close(instance: ModalInstance, result?: unknown): boolean {
    return this.end(instance, result, true);
  }

  dismiss(instance: ModalInstance, reason?: unknown): boolean {
    return this.end(instance, reason, false);
  }

  dismissAll(reason?: unknown): void {
    for (let top = this.getTop(); top && this.dismiss(top.key, reason);) top = this.getTop();
  }

  /** Gives the element for the dialog's content. */
  add(opening: Opening): HTMLElement {
    const { options, container, scope, key } = opening;
    const index = (this.getTop()?.index ?? -1) + 1;
    const { element, outlet } = createWindow(options, index);
    const dialog = { ...opening, element, index, opener: document.activeElement };
    this.markTop(false);
    this.open.push(dialog);
    this.inPage.add(dialog);
    if (options.backdrop && !this.backdrop) {
      container.prepend((this.backdrop = createBackdrop(options)));
      fade(this.backdrop, true);
      this.unpad = padForScrollbar(container) ?? this.unpad;
    }
    this.placeBackdrop();
    container.classList.add(...classesIn(openedClassOf(dialog)));
    container.prepend(element);
    hideOthers(element);
    element.addEventListener('click', (event) => this.hearClick(event));
    scope.$on('$destroy', () => void (this.open.includes(dialog) && key.dismiss('$uibUnscheduledDestruction')));
    this.after(fade(element, true), () => {
      if (!this.open.includes(dialog)) return;
      dialog.rendered.resolve();
      focusInside(element);
    });
    return outlet;
  }

  private end(instance: ModalInstance, value: unknown, isClosed: boolean): boolean {
    const dialog = this.open.find(({ key }) => key === instance);
    unhideOthers();
    if (!dialog) return true;
    if ((dialog.scope.$broadcast('modal.closing', value, isClosed) as ScopeEvent).defaultPrevented) return false;
    if (isClosed) dialog.result.resolve(value);
    else dialog.result.reject(value);
    // A listener may have ended it.
    if (this.open.includes(dialog)) this.remove(dialog);
    return true;
  }

  private remove(dialog: OpenDialog): void {
    const { element, container, opener } = dialog;
    this.open.splice(this.open.indexOf(dialog), 1);
    this.after(fade(element, false), () => {
      dialog.scope.$destroy();
      element.remove();
      this.inPage.delete(dialog);
      if (![...this.inPage].some((other) => openedClassOf(other) === openedClassOf(dialog))) {
        container.classList.remove(...classesIn(openedClassOf(dialog)));
        this.unpad?.();
        this.unpad = undefined;
      }
      this.markTop(true);
      dialog.closed.resolve();
    });
    this.placeBackdrop();
    ((opener as HTMLElement | null) ?? container).focus();
  }

  private placeBackdrop(): void {
    const { backdrop } = this;
    if (!backdrop) return;
    if (this.open.some(({ options }) => options.backdrop)) return placeBackdrop(backdrop, this.getTop()?.index ?? 0);
    this.backdrop = undefined;
    this.after(fade(backdrop, false), () => backdrop.remove());
  }

  private markTop(isTop: boolean): void {
    const top = this.getTop();
    for (const name of classesIn(top?.options.windowTopClass)) top?.element.classList.toggle(name, isTop);
  }

  private after(milliseconds: number, task: () => void): void {
    const run = (): void => void (this.waiting.delete(timer) && this.handlers.apply(task));
    const timer = this.zone.runOutsideAngular(() => setTimeout(run, milliseconds));
    this.waiting.set(timer, task);
  }

  private hearClick(event: MouseEvent): void {
    const top = this.getTop();
    if (event.target !== event.currentTarget || !top?.options.backdrop || top.options.backdrop === 'static') return;
    event.preventDefault();
    event.stopPropagation();
    this.handlers.apply(() => this.dismiss(top.key, 'backdrop click'));
  }

  private hearKey(event: KeyboardEvent): void {
    const top = this.getTop();
    if (!top || event.defaultPrevented) return;
    if (event.which === tabKey) return keepFocusInside(top.element, event);
    if (event.which !== escapeKey || !top.options.keyboard) return;
    event.preventDefault();
    this.handlers.apply(() => this.dismiss(top.key, 'escape key press'));
  }
}

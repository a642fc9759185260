// The window and the backdrop, with each class and attribute that a style sheet for UI Bootstrap may name.
import type { ModalOptions } from './types.js';

export const classesIn = (...lists: unknown[]): string[] =>
  lists.flatMap((list) => (typeof list === 'string' ? (list.match(/\S+/g) ?? []) : []));

function createDiv(classes: string[], attributes: Record<string, unknown> = {}): HTMLElement {
  const element = document.createElement('div');
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) if (value != null) element.setAttribute(name, String(value));
  return element;
}

const createFading = (
  { animation }: ModalOptions,
  classes: string[],
  attributes: Record<string, unknown>,
): HTMLElement =>
  createDiv([...classes, ...(animation ? ['fade'] : [])], {
    ...attributes,
    'uib-modal-animation-class': 'fade',
    'modal-in-class': 'in',
    'modal-animation': animation ? 'true' : undefined,
  });

export const createBackdrop = (options: ModalOptions): HTMLElement =>
  createFading(options, classesIn('modal-backdrop', options.backdropClass), { 'uib-modal-backdrop': 'modal-backdrop' });

/** Puts it just under the window with this index. */
export const placeBackdrop = ({ style }: HTMLElement, index: number): void =>
  void (style.zIndex = String(index ? 1041 + 10 * index : 1040));

export function createWindow(options: ModalOptions, index: number): { element: HTMLElement; outlet: HTMLElement } {
  const { size, windowClass, windowTopClass } = options;
  const element = createFading(options, classesIn('modal', windowClass, windowTopClass), {
    'uib-modal-window': 'modal-window',
    'window-top-class': windowTopClass,
    role: 'dialog',
    'aria-labelledby': options.ariaLabelledBy,
    'aria-describedby': options.ariaDescribedBy,
    size,
    index,
    animate: 'animate',
    tabindex: -1,
  });
  Object.assign(element.style, { zIndex: 1050 + 10 * index, display: 'block' });
  const frame = element.appendChild(createDiv(classesIn('modal-dialog', size && `modal-${size}`)));
  return { element, outlet: frame.appendChild(createDiv(['modal-content'], { 'uib-modal-transclude': '' })) };
}

/** Gives how many milliseconds the element's own transitions will take. */
export function fade(element: HTMLElement, isIn: boolean): number {
  // Asking settles the styles, which a transition has to start from.
  element.getAnimations();
  element.classList.toggle('in', isIn);
  const ends = element.getAnimations().map(({ effect }) => Number(effect?.getComputedTiming().endTime));
  return Math.max(0, ...ends.filter(Number.isFinite));
}

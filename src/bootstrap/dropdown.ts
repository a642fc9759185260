import { Directive, ElementRef, booleanAttribute, inject, input, output, signal } from '@angular/core';
import type { OnChanges, OnDestroy, SimpleChanges } from '@angular/core';
import { place } from './position.js';
import { injectSettings } from './settings.js';
import { Widget, isRightClick, isWithin } from './widget.js';

/** Only one is open at a time. */
const page: { open?: BpDropdown } = {};

/** `uib-dropdown`. */
@Directive({ selector: '[bpDropdown]', host: { class: 'dropdown', 'uib-dropdown': '' } })
export class BpDropdown implements OnChanges, OnDestroy {
  readonly isOpen = input<unknown>();
  readonly isOpenChange = output<boolean>();
  /** `always`, `outsideClick` or `disabled`. */
  readonly autoClose = input<string | null>();
  readonly keyboardNav = input(false, { transform: booleanAttribute });
  readonly dropdownAppendToBody = input<unknown>(false);
  readonly dropdownToggled = output<boolean>();

  /** @internal */
  readonly isShown = signal(false);
  /** @internal */
  toggleElement: HTMLElement | undefined;
  /** @internal */
  menu: HTMLElement | undefined;

  private readonly widget = new Widget();
  private readonly settings = injectSettings('dropdown', { openClass: 'open', appendToOpenClass: 'uib-dropdown-open' });
  /** Which link the arrow keys have reached. */
  private focused: number | undefined;
  private hasStarted = false;

  ngOnChanges(changes: SimpleChanges): void {
    if (this.hasStarted && !changes['isOpen']) return;
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    this.widget.later(() => {
      if (isFirst) this.show(!!this.isOpen());
      else this.toggle(!!this.isOpen());
    });
  }

  ngOnDestroy(): void {
    if (page.open !== this) return;
    this.release();
    if (!this.isInBody()) return;
    this.menu?.remove();
    document.body.classList.remove(this.settings.appendToOpenClass);
  }

  toggle(isOpen = !this.isShown()): void {
    if (isOpen === this.isShown()) return;
    this.show(isOpen);
    this.dropdownToggled.emit(isOpen);
  }

  private isInBody(): boolean {
    return this.dropdownAppendToBody() !== false;
  }

  private show(isOpen: boolean): void {
    if (isOpen) page.open?.toggle(false);
    const wasOpen = this.isShown();
    this.isShown.set(isOpen);
    this.focused = undefined;
    if (this.isInBody() && this.menu) this.moveMenu(this.menu, isOpen);
    if (!this.isInBody()) this.widget.element.classList.toggle(this.settings.openClass, isOpen);
    else if (isOpen || wasOpen) document.body.classList.toggle(this.settings.appendToOpenClass, isOpen);
    if (isOpen) {
      page.open = this;
      document.addEventListener('click', this.hearClick);
      document.addEventListener('keydown', this.hearKey);
      this.toggleElement?.focus();
    } else if (wasOpen) this.release();
    this.isOpenChange.emit(isOpen);
  }

  private release(): void {
    page.open = undefined;
    document.removeEventListener('click', this.hearClick);
    document.removeEventListener('keydown', this.hearKey);
  }

  private moveMenu(menu: HTMLElement, isOpen: boolean): void {
    const { element } = this.widget;
    (isOpen ? document.body : element).append(menu);
    const { top, left } = place(element, menu, { side: 'bottom', edge: 'left', isAuto: false }, true);
    const right = document.documentElement.clientWidth - left - element.offsetWidth;
    const isRightAligned = menu.classList.contains('dropdown-menu-right');
    Object.assign(menu.style, {
      display: isOpen ? 'block' : 'none',
      top: `${top}px`,
      left: isRightAligned ? 'auto' : `${left}px`,
      right: isRightAligned ? `${right}px` : 'auto',
    });
  }

  private dismiss(): void {
    this.toggleElement?.focus();
    this.widget.apply(() => this.toggle(false));
  }

  private readonly hearClick = (event: MouseEvent): void => {
    const autoClose = this.autoClose();
    const staysOpen = autoClose === 'disabled' || (autoClose === 'outsideClick' && isWithin(this.menu, event));
    if (!staysOpen && !isRightClick(event) && !isWithin(this.toggleElement, event)) this.dismiss();
  };

  private readonly hearKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') return (event.stopPropagation(), this.dismiss());
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (!step || !this.keyboardNav() || !(isWithin(this.menu, event) || isWithin(this.toggleElement, event))) return;
    event.preventDefault();
    event.stopPropagation();
    const links = (this.menu ?? this.widget.element.querySelector('ul'))?.querySelectorAll('a') ?? [];
    const from = this.focused ?? (step > 0 ? -1 : links.length);
    this.focused = Math.max(0, Math.min(from + step, links.length - 1));
    links[this.focused]?.focus();
  };
}

/** `uib-dropdown-toggle`. */
@Directive({
  selector: '[bpDropdownToggle]',
  host: {
    class: 'dropdown-toggle',
    'uib-dropdown-toggle': '',
    'aria-haspopup': 'true',
    '[attr.aria-expanded]': 'dropdown.isShown()',
  },
})
export class BpDropdownToggle {
  protected readonly dropdown = inject(BpDropdown);

  constructor() {
    const widget = new Widget();
    this.dropdown.toggleElement = widget.element;
    widget.on('click', (event) => {
      event.preventDefault();
      if (!widget.isDisabled && !widget.element.classList.contains('disabled')) this.dropdown.toggle();
    });
  }
}

/** `uib-dropdown-menu`. */
@Directive({ selector: '[bpDropdownMenu]', host: { class: 'dropdown-menu', 'uib-dropdown-menu': '' } })
export class BpDropdownMenu implements OnDestroy {
  private readonly dropdown = inject(BpDropdown);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    this.dropdown.menu ??= this.element;
  }

  ngOnDestroy(): void {
    if (this.element.parentNode === document.body) this.element.remove();
    if (this.dropdown.menu === this.element) this.dropdown.menu = undefined;
  }
}

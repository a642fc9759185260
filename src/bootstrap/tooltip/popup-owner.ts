import { Directive, ViewContainerRef, inject } from '@angular/core';
import type {
  ComponentRef,
  DoCheck,
  OnChanges,
  OnDestroy,
  OnInit,
  OutputEmitterRef,
  Signal,
  SimpleChanges,
} from '@angular/core';
import { parsePlacement } from '../position.js';
import type { Placement } from '../position.js';
import { Timer } from '../timer.js';
import { Widget, isWithin } from '../widget.js';
import { TooltipDefaults } from './defaults.js';
import { Popup } from './popup.js';
import type { PopupContent, PopupKind } from './popup.js';

/** How long Bootstrap's `fade` takes. */
const fadeTime = 150;

/** Escape closes the last. */
const shown: PopupOwner[] = [];

function closeLast({ key }: KeyboardEvent): void {
  if (key === 'Escape') shown.at(-1)?.close();
}

function delayOf(given: unknown, otherwise: number): number {
  const delay = parseInt(String(given), 10);
  return Number.isNaN(delay) ? otherwise : delay;
}

/** When a tooltip or a popover shows. The two differ only in their inputs' names, their markup and their trigger. */
@Directive()
export abstract class PopupOwner implements OnChanges, OnInit, DoCheck, OnDestroy {
  protected abstract readonly kind: PopupKind;
  protected abstract readonly content: Signal<PopupContent>;
  abstract readonly placement: Signal<string | null | undefined>;
  abstract readonly trigger: Signal<unknown>;
  abstract readonly popupClass: Signal<string | null | undefined>;
  abstract readonly popupDelay: Signal<unknown>;
  abstract readonly popupCloseDelay: Signal<unknown>;
  abstract readonly animation: Signal<unknown>;
  abstract readonly appendToBody: Signal<unknown>;
  abstract readonly enable: Signal<unknown>;
  abstract readonly isOpen: Signal<unknown>;
  abstract readonly isOpenChange: OutputEmitterRef<boolean>;
  protected readonly heading?: Signal<unknown>;

  private readonly widget = new Widget();
  private readonly container = inject(ViewContainerRef);
  private readonly defaults = inject(TooltipDefaults);
  private readonly timers = { show: new Timer(), hide: new Timer(), remove: new Timer(), move: new Timer() };
  private popup: ComponentRef<Popup> | undefined;
  private isShown = false;
  private wasDisabled = false;
  private fades = false;
  private isInBody = false;

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['isOpen']) this.widget.later(() => !this.isOpen() === this.isShown && this.toggle());
    if (this.popup) this.widget.later(() => (this.hasContent() ? this.fill() : this.isShown && this.hide()));
  }

  ngOnInit(): void {
    const { settings } = this.defaults;
    this.fades = !!(this.animation() === undefined ? settings.animation : this.animation());
    this.isInBody = !!(this.appendToBody() === undefined ? settings.appendToBody : this.appendToBody());
    for (const [show, hide] of this.triggerPairs()) this.listen(show, hide);
  }

  ngDoCheck(): void {
    // A template's content may change its size at any time.
    if (this.isShown && this.content().template) this.move();
    const isDisabled = (this.isShown || this.timers.show.isRunning) && this.widget.isDisabled;
    // A disabled control hears no `mouseleave`.
    if (isDisabled && !this.wasDisabled)
      this.widget.later(() => (this.timers.show.stop(), this.isShown && this.hide()));
    this.wasDisabled = isDisabled;
  }

  ngOnDestroy(): void {
    this.remove();
  }

  /** Hides it with no delay. */
  close(): void {
    this.widget.apply(() => this.hide());
  }

  private triggerPairs(): [show: string, hide: string][] {
    const given = this.trigger();
    if (given && typeof given === 'object') return Object.entries(given);
    const names = String(given || this.defaults.settings.trigger || (this.kind === 'tooltip' ? 'mouseenter' : 'click'));
    return names
      .split(' ')
      .flatMap((show) => (show && show !== 'none' ? [[show, this.defaults.hideTriggerOf(show)]] : []));
  }

  private listen(show: string, hide: string): void {
    const { widget } = this;
    if (show === 'outsideClick') {
      widget.on('click', () => this.toggle());
      widget.listenTo(document, 'click', (event) => {
        if (this.isShown && !isWithin(widget.element, event) && !isWithin(this.popup?.instance.element, event))
          widget.apply(() => this.askToHide());
      });
    } else if (show === hide) widget.on(show, () => this.toggle());
    else {
      widget.on(show, () => this.askToShow());
      widget.on(hide, () => this.askToHide());
    }
  }

  private hasContent(): boolean {
    return Object.values(this.content()).some(Boolean);
  }

  private toggle(): void {
    if (this.isShown) this.askToHide();
    else this.askToShow();
  }

  private askToShow(): void {
    if (!this.enable()) return;
    const { show, hide, remove } = this.timers;
    hide.stop();
    remove.stop();
    const delay = delayOf(this.popupDelay(), this.defaults.settings.popupDelay);
    this.wasDisabled = this.widget.isDisabled;
    if (delay) show.start(() => this.widget.apply(() => this.show()), delay);
    else this.show();
  }

  private askToHide(): void {
    this.timers.show.stop();
    const delay = delayOf(this.popupCloseDelay(), this.defaults.settings.popupCloseDelay);
    if (delay) this.timers.hide.start(() => this.close(), delay);
    else this.hide();
  }

  private show(): void {
    if (!this.hasContent()) return;
    this.popup ??= this.create();
    this.fill();
    this.setShown(true);
  }

  private hide(): void {
    this.setShown(false);
    if (this.fades && this.popup) this.timers.remove.start(() => this.remove(), fadeTime);
    else this.remove();
  }

  private setShown(isShown: boolean): void {
    this.isShown = isShown;
    this.popup?.instance.element.classList.toggle('in', isShown);
    this.isOpenChange.emit(isShown);
  }

  private wantedPlacement(): Placement {
    return parsePlacement(this.placement() || this.defaults.settings.placement);
  }

  private create(): ComponentRef<Popup> {
    const popup = this.container.createComponent(Popup);
    const { element } = popup.instance;
    const { html, template } = this.content();
    popup.setInput('kind', this.kind);
    element.setAttribute(`uib-${this.kind}${html ? '-html' : template ? '-template' : ''}-popup`, '');
    element.className = `uib-position-measure ${this.kind} ${this.popupClass() ?? ''} ${this.fades ? 'fade' : ''}`;
    popup.instance.setPlacementClasses(this.wantedPlacement().side);
    if (this.isInBody) document.body.append(element);
    else this.widget.element.after(element);
    shown.push(this);
    document.addEventListener('keyup', closeLast);
    return popup;
  }

  private fill(): void {
    this.popup?.setInput('content', this.content());
    this.popup?.setInput('heading', this.heading?.());
    this.popup?.changeDetectorRef.detectChanges();
    this.move();
  }

  private move(): void {
    const { placementClassPrefix } = this.defaults.settings;
    this.timers.move.start(() =>
      this.popup?.instance.moveTo(this.widget.element, this.wantedPlacement(), this.isInBody, placementClassPrefix),
    );
  }

  private remove(): void {
    for (const timer of Object.values(this.timers)) timer.stop();
    if (!this.popup) return;
    this.popup.instance.element.remove();
    this.popup.destroy();
    this.popup = undefined;
    shown.splice(shown.indexOf(this), 1);
    if (!shown.length) document.removeEventListener('keyup', closeLast);
  }
}

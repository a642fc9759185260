import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, ElementRef, ViewEncapsulation, inject, input } from '@angular/core';
import type { TemplateRef } from '@angular/core';
import { BpHtml } from '../../angular/template/text-pipes.js';
import { isVertical, nameOf, opposite, place } from '../position.js';
import type { Placement } from '../position.js';

export type PopupKind = 'tooltip' | 'popover';

export interface PopupContent {
  text?: unknown;
  html?: unknown;
  template?: TemplateRef<unknown>;
}

/** The bubble of a tooltip or a popover. */
@Component({
  selector: 'div[bpPopup]',
  imports: [BpHtml, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  template: `
    <ng-template #body let-name>
      @if (content().html) {
        <div [class]="name" [innerHTML]="content().html | bpHtml"></div>
      } @else if (content().template; as template) {
        <div [class]="name"><ng-container [ngTemplateOutlet]="template" /></div>
      } @else {
        <div [class]="name" [textContent]="content().text"></div>
      }
    </ng-template>
    @if (kind() === 'tooltip') {
      <div class="tooltip-arrow"></div>
      <ng-container *ngTemplateOutlet="body; context: { $implicit: 'tooltip-inner' }" />
    } @else {
      <div class="arrow"></div>
      <div class="popover-inner">
        @if (heading()) {
          <h3 class="popover-title" [textContent]="heading()"></h3>
        }
        <ng-container *ngTemplateOutlet="body; context: { $implicit: 'popover-content' }" />
      </div>
    }
  `,
  // Bootstrap's own sheet knows nothing of these states.
  styles: `
    [bpPopup].popover {
      display: block !important;
    }
    [bpPopup].uib-position-measure {
      position: absolute !important;
      inset: -9999px auto auto -9999px !important;
      visibility: hidden !important;
    }
    [bpPopup][bpAligned]:is(.tooltip, .popover) > :is(.tooltip-arrow, .arrow) {
      inset: auto;
      margin: 0;
    }
  `,
})
export class Popup {
  readonly kind = input.required<PopupKind>();
  readonly content = input.required<PopupContent>();
  readonly heading = input<unknown>();

  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private placementClasses: string[] = [];

  setPlacementClasses(...names: string[]): void {
    this.element.classList.remove(...this.placementClasses);
    this.element.classList.add(...(this.placementClasses = names));
  }

  moveTo(host: HTMLElement, wanted: Placement, isInBody: boolean, classPrefix: string): void {
    const { element } = this;
    const { top, left, placement } = place(host, element, wanted, isInBody);
    const height = element.offsetHeight;
    Object.assign(element.style, { top: `${top}px`, left: `${left}px` });
    this.setPlacementClasses(placement.side, classPrefix + nameOf(placement));
    element.toggleAttribute('bpAligned', !!placement.edge);
    this.pointArrow(placement);
    element.classList.remove('uib-position-measure');
    // Its text may wrap in another way where it now stands.
    const growth = element.offsetHeight - height;
    if (growth && placement.side === 'top') element.style.top = `${top - growth}px`;
  }

  private pointArrow({ side, edge }: Placement): void {
    const [arrow, inner] = this.element.children as unknown as [HTMLElement, HTMLElement];
    Object.assign(arrow.style, { top: '', bottom: '', left: '', right: '' });
    if (!edge) return;
    const isTooltip = this.kind() === 'tooltip';
    const corner = isVertical(side) ? `${side}-${edge}` : `${edge}-${side}`;
    const depth = getComputedStyle(arrow).getPropertyValue(`border-${side}-width`);
    arrow.style[opposite[side]] = isTooltip ? '0' : `-${depth}`;
    arrow.style[edge] = getComputedStyle(isTooltip ? inner : this.element).getPropertyValue(`border-${corner}-radius`);
  }
}

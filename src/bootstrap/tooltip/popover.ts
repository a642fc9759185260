import { Directive, computed, input, output } from '@angular/core';
import type { TemplateRef } from '@angular/core';
import { PopupOwner } from './popup-owner.js';

/** `uib-popover`. `bpPopover` shows text, `bpPopoverHtml` what `ng-bind-html` would, and `bpPopoverTemplate` a template. */
@Directive({ selector: '[bpPopover], [bpPopoverHtml], [bpPopoverTemplate]' })
export class BpPopover extends PopupOwner {
  readonly bpPopover = input<unknown>();
  readonly bpPopoverHtml = input<unknown>();
  readonly bpPopoverTemplate = input<TemplateRef<unknown>>();
  override readonly heading = input<unknown>(undefined, { alias: 'popoverTitle' });
  readonly placement = input<string | null | undefined>(undefined, { alias: 'popoverPlacement' });
  readonly trigger = input<unknown>(undefined, { alias: 'popoverTrigger' });
  readonly popupClass = input<string | null | undefined>(undefined, { alias: 'popoverClass' });
  readonly popupDelay = input<unknown>(undefined, { alias: 'popoverPopupDelay' });
  readonly popupCloseDelay = input<unknown>(undefined, { alias: 'popoverPopupCloseDelay' });
  readonly animation = input<unknown>(undefined, { alias: 'popoverAnimation' });
  readonly appendToBody = input<unknown>(undefined, { alias: 'popoverAppendToBody' });
  readonly enable = input<unknown>(true, { alias: 'popoverEnable' });
  readonly isOpen = input<unknown>(undefined, { alias: 'popoverIsOpen' });
  readonly isOpenChange = output<boolean>({ alias: 'popoverIsOpenChange' });

  protected readonly kind = 'popover';
  protected readonly content = computed(() => ({
    text: this.bpPopover(),
    html: this.bpPopoverHtml(),
    template: this.bpPopoverTemplate(),
  }));
}

import { Directive, computed, input, output } from '@angular/core';
import type { TemplateRef } from '@angular/core';
import { PopupOwner } from './popup-owner.js';

/** `uib-tooltip`. `bpTooltip` shows text, `bpTooltipHtml` what `ng-bind-html` would, and `bpTooltipTemplate` a template. */
@Directive({ selector: '[bpTooltip], [bpTooltipHtml], [bpTooltipTemplate]' })
export class BpTooltip extends PopupOwner {
  readonly bpTooltip = input<unknown>();
  readonly bpTooltipHtml = input<unknown>();
  readonly bpTooltipTemplate = input<TemplateRef<unknown>>();

  readonly placement = input<string | null | undefined>(undefined, { alias: 'tooltipPlacement' });
  readonly trigger = input<unknown>(undefined, { alias: 'tooltipTrigger' });
  readonly popupClass = input<string | null | undefined>(undefined, { alias: 'tooltipClass' });
  readonly popupDelay = input<unknown>(undefined, { alias: 'tooltipPopupDelay' });
  readonly popupCloseDelay = input<unknown>(undefined, { alias: 'tooltipPopupCloseDelay' });
  readonly animation = input<unknown>(undefined, { alias: 'tooltipAnimation' });
  readonly appendToBody = input<unknown>(undefined, { alias: 'tooltipAppendToBody' });
  readonly enable = input<unknown>(true, { alias: 'tooltipEnable' });
  readonly isOpen = input<unknown>(undefined, { alias: 'tooltipIsOpen' });
  readonly isOpenChange = output<boolean>({ alias: 'tooltipIsOpenChange' });

  protected readonly kind = 'tooltip';
  protected readonly content = computed(() => ({
    text: this.bpTooltip(),
    html: this.bpTooltipHtml(),
    template: this.bpTooltipTemplate(),
  }));
}

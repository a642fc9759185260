import { Injectable } from '@angular/core';
import { injectLegacyIfAny } from '../../angular/legacy.js';
import { legacyHideTrigger, legacyTooltipOptions } from '../internals.js';
import { injectProvided } from '../settings.js';
import type { TooltipSettings } from '../settings.js';

/** What all tooltips and popovers of an app share. */
@Injectable({ providedIn: 'root' })
export class TooltipDefaults {
  private readonly legacy = injectLegacyIfAny();

  readonly settings: TooltipSettings = {
    placement: 'top',
    placementClassPrefix: '',
    animation: true,
    popupDelay: 0,
    popupCloseDelay: 0,
    appendToBody: false,
    trigger: '',
    triggers: {},
    ...legacyTooltipOptions(this.legacy),
    ...injectProvided('tooltip'),
  };

  private readonly hideTriggers = new Map(Object.entries({ outsideClick: 'outsideClick', ...this.settings.triggers }));

  hideTriggerOf(show: string): string {
    const usual = show === 'mouseenter' ? 'mouseleave' : show === 'focus' ? 'blur' : show;
    const hide = this.hideTriggers.get(show) ?? legacyHideTrigger(this.legacy, show) ?? usual;
    this.hideTriggers.set(show, hide);
    return hide;
  }
}

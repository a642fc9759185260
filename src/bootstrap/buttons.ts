import { Directive, input } from '@angular/core';
import type { AfterContentInit } from '@angular/core';
import { injectModel } from '../angular/link/model.js';
import { equals } from '../angular/values/equals.js';
import { injectSettings } from './settings.js';
import { Widget } from './widget.js';

/** A button that is active while the element's `bpModel` has its value. */
@Directive()
export abstract class ToggleButton implements AfterContentInit {
  private readonly widget = new Widget();
  private readonly field = injectModel();

  constructor() {
    const { widget, field } = this;
    const settings = injectSettings('button', { activeClass: 'active', toggleEvent: 'click' });
    const { classList } = widget.element;
    field['$render'] = () => classList.toggle(settings.activeClass, equals(field['$modelValue'], this.activeValue()));
    widget.on(settings.toggleEvent, () => {
      if (widget.isDisabled) return;
      if (classList.contains(settings.activeClass)) this.release((value) => field['$setViewValue'](value));
      else field['$setViewValue'](this.activeValue());
      field['$render']();
    });
  }

  ngAfterContentInit(): void {
    for (const box of this.widget.element.querySelectorAll('input')) box.style.display = 'none';
  }

  protected abstract activeValue(): unknown;

  /** The button was pressed while it was active. */
  protected abstract release(write: (value: unknown) => void): void;
}

/** `uib-btn-radio`. */
@Directive({ selector: '[bpBtnRadio]' })
export class BpBtnRadio extends ToggleButton {
  readonly bpBtnRadio = input<unknown>();
  /** A second press sets the model to `null`. */
  readonly uncheckable = input<unknown>();

  protected activeValue(): unknown {
    return this.bpBtnRadio();
  }

  protected release(write: (value: unknown) => void): void {
    if (this.uncheckable()) write(null);
  }
}

/** `uib-btn-checkbox`. */
@Directive({ selector: '[bpBtnCheckbox]' })
export class BpBtnCheckbox extends ToggleButton {
  readonly btnCheckboxTrue = input<unknown>(true);
  readonly btnCheckboxFalse = input<unknown>(false);

  protected activeValue(): unknown {
    return this.btnCheckboxTrue();
  }

  protected release(write: (value: unknown) => void): void {
    write(this.btnCheckboxFalse());
  }
}

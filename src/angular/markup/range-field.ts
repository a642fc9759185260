import { Directive, ElementRef, inject } from '@angular/core';
import type { DoCheck } from '@angular/core';
import { BpModel } from '../forms/model.js';
import { isBefore } from '../template/angularjs.js';

/** Beside `bpModel`, gives a slider a number as its model, which takes whatever value the browser makes of it. */
@Directive({ selector: 'input[bpRangeField]' })
export class BpRangeField implements DoCheck {
  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** Before 1.6, AngularJS took a slider for a text field. */
  private readonly field = isBefore(6) ? undefined : inject(BpModel, { self: true }).lendField();
  private limits: string | undefined;

  constructor() {
    const { field, element } = this;
    if (!field) return;
    const { $render } = field;
    field.$parsers.push((text) => (field.$isEmpty(text) ? null : Number(text)));
    field.$render = () => ($render(), field.$setViewValue(element.value));
  }

  ngDoCheck(): void {
    const { field, element } = this;
    const names = ['min', 'max', 'step'].filter((name) => element.hasAttribute(name));
    const limits = names.map((name) => element.getAttribute(name)).join();
    if (!field || limits === this.limits) return;
    this.limits = limits;
    // The browser keeps the value within them, so they show only as classes.
    for (const name of names) field.$validators[name] ??= () => true;
    if (!Number.isNaN(field.$modelValue)) field.$setViewValue(element.value);
  }
}

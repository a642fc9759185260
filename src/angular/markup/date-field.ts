import { Directive, ElementRef, inject, input } from '@angular/core';
import type { DoCheck } from '@angular/core';
import { injectLocale } from '../filters/locale.js';
import { BpModel } from '../forms/model.js';
import { REPORT_ERROR } from '../place/root-scope.js';
import { isDate } from '../values/kinds.js';
import { readDate, readLimit, writeDate } from './date-formats.js';

const unbound: unknown = Symbol('unbound');

const isValid = (value: unknown): value is Date => isDate(value) && !Number.isNaN(value.getTime());

/** Beside `bpModel`, gives a date, time, datetime-local, month or week field a `Date` as its model. */
@Directive({ selector: 'input[bpDateField]' })
export class BpDateField implements DoCheck {
  /** These check as `min` and `max` do, and take a `Date` too. */
  readonly bpMin = input(unbound);
  readonly bpMax = input(unbound);

  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly type = this.element.getAttribute('type')?.toLowerCase() ?? '';
  private readonly field = inject(BpModel, { self: true }).lendField();
  private readonly locale = injectLocale();
  private readonly report = inject(REPORT_ERROR);
  private readonly limits: { min?: number; max?: number } = {};
  /** The model, which keeps the parts that the field does not show. */
  private base: Date | undefined;

  constructor() {
    const { field, element } = this;
    field.$$parserName = this.type.replace('-', '');
    field.$parsers.push((text) => {
      if (element.validity.badInput) return undefined;
      return field.$isEmpty(text) ? null : readDate(this.type, text as string, this.base);
    });
    field.$formatters.push((value) => this.format(value));
  }

  ngDoCheck(): void {
    if ([this.follow('min', this.bpMin()), this.follow('max', this.bpMax())].includes(true)) this.field.$validate();
  }

  private format(value: unknown): unknown {
    if (value && !isDate(value)) {
      this.report(
        new Error(`[ngModel:datefmt] The model of a ${this.type} field must be a Date, not a ${typeof value}.`),
      );
      return this.field.$viewValue;
    }
    this.base = isValid(value) ? value : undefined;
    return this.base ? writeDate(this.type, this.base, this.locale()) : '';
  }

  /** Gives whether the limit has changed. */
  private follow(name: 'min' | 'max', bound: unknown): boolean {
    const { limits, field, element } = this;
    if (bound === unbound && !element.hasAttribute(name)) return false;
    field.$validators[name] ??= (model) => {
      const beyond = isValid(model) ? model.getTime() - (limits[name] ?? NaN) : NaN;
      return !(name === 'min' ? beyond < 0 : beyond > 0);
    };
    const before = limits[name];
    limits[name] = readLimit(this.type, bound === unbound ? element.getAttribute(name) : bound)?.getTime();
    return !Object.is(before, limits[name]);
  }
}

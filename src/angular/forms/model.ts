/* eslint-disable @typescript-eslint/no-explicit-any -- The model's type is the screen's business. */
import { Directive, ElementRef, booleanAttribute, inject, input, output } from '@angular/core';
import type { AfterContentChecked, DoCheck, OnChanges, OnDestroy, OnInit } from '@angular/core';
import { injectRepaint } from '../template/repaint.js';
import { noForm } from './control.js';
import { Field, eventsOf } from './field.js';
import type { ModelOptions } from './field.js';
import { followName, joinForm } from './form.js';
import { connectInput } from './inputs.js';
import { addRule, ruleNamesFor } from './rules.js';
import type { Limits, RuleName } from './rules.js';
import { connectSelect, givesText, keyAt, optionValues } from './select.js';

const unbound: unknown = Symbol('unbound');

/**
 * `[(bpModel)]` binds an input, a text area or a select with the meaning of `ng-model`: text is trimmed, an invalid
 * value leaves the model undefined, and `bpModelChange` fires when `ng-change` would.
 */
@Directive({ selector: 'input[bpModel], textarea[bpModel], select[bpModel]' })
export class BpModel implements OnInit, DoCheck, AfterContentChecked, OnDestroy {
  readonly bpModel = input<any>();
  readonly bpModelChange = output<any>();
  readonly bpModelOptions = input<ModelOptions>();
  readonly bpTrim = input(true, { transform: booleanAttribute });
  /** These five check as the attributes of the same names do, but the browser does not enforce them. */
  readonly bpMinlength = input(unbound);
  readonly bpMaxlength = input(unbound);
  readonly bpPattern = input(unbound);
  readonly bpMin = input(unbound);
  readonly bpMax = input(unbound);
  /** A radio button's value, of any type. */
  readonly bpValue = input(unbound);
  readonly bpTrueValue = input<unknown>(true);
  readonly bpFalseValue = input<unknown>(false);
  /** For a select: the property by which the model is matched to an option, such as `id`. */
  readonly bpTrackBy = input('');

  private readonly element = inject<ElementRef<HTMLInputElement | HTMLSelectElement>>(ElementRef).nativeElement;
  private readonly repaint = injectRepaint();
  private readonly limits: Limits = {};
  private ruleNames: RuleName[] = [];

  private readonly field: Field = new Field(this.element, {
    options: () => this.bpModelOptions() ?? {},
    write: (value) => (this.bpModelChange.emit(value), this.repaint()),
    // Outside a form nothing can read a field's state. A form of ours repaints for itself, but not for each detail.
    changed: () => this.field.$$parentForm !== noForm && this.repaint(),
  });

  // Connected here, the field hears an event before the template's own handlers do.
  private readonly refresh =
    this.element instanceof HTMLSelectElement
      ? connectSelect(this.field, this.element, this.bpTrackBy)
      : connectInput(this.field, this.element, {
          trims: this.bpTrim,
          value: () => (this.bpValue() === unbound ? this.element.getAttribute('value') : this.bpValue()),
          trueValue: this.bpTrueValue,
          falseValue: this.bpFalseValue,
        });

  ngOnInit(): void {
    const { element, field } = this;
    joinForm(field, element);
    this.ruleNames = ruleNamesFor(element.type).filter((name) => this.limitOf(name) !== null);
    element.addEventListener('blur', () => field.$setTouched());
    for (const event of eventsOf(this.bpModelOptions() ?? {})) {
      if (event !== 'default') element.addEventListener(event, () => field.$$commitAfter(event));
    }
    this.followLimits();
  }

  // Not `ngOnChanges`: a handler may put the model back to the value that Angular saw last.
  ngDoCheck(): void {
    followName(this.field, this.element);
    this.field.$$followModel(this.bpModel());
    if (this.followLimits()) this.field.$validate();
  }

  ngAfterContentChecked(): void {
    this.refresh?.();
  }

  ngOnDestroy(): void {
    this.field.$$cancelCommit();
    this.field.$$parentForm.$removeControl(this.field);
  }

  /** Gives whether a limit has changed. */
  private followLimits(): boolean {
    let changed = this.setLimit('required', this.element.hasAttribute('required') || undefined);
    for (const name of this.ruleNames) changed = this.setLimit(name, this.limitOf(name)) || changed;
    return changed;
  }

  private setLimit(name: keyof Limits, limit: unknown): boolean {
    if (String(limit) === String(this.limits[name])) return false;
    this.limits[name] = limit;
    addRule(this.field, name, this.limits);
    return true;
  }

  private limitOf(name: RuleName): unknown {
    const { bpMinlength: minlength, bpMaxlength: maxlength, bpPattern: pattern, bpMin: min, bpMax: max } = this;
    const bound = name === 'step' ? unbound : { minlength, maxlength, pattern, min, max }[name]();
    return bound === unbound ? this.element.getAttribute(name) : (bound ?? '');
  }
}

let objectOptions = 0;

/**
 * `<option [bpValue]="item">` gives the model a value of any type. `bpWritten` marks one that comes from `ng-value`, not
 * from `ng-options`: before AngularJS 1.6, that gives the value's text.
 */
@Directive({ selector: 'option[bpValue]' })
export class BpOption implements OnChanges {
  readonly bpValue = input<unknown>();

  private readonly element = inject<ElementRef<HTMLOptionElement>>(ElementRef).nativeElement;
  private readonly select = inject(BpModel, { optional: true });
  private readonly hasOwnValue = this.element.hasAttribute('value');

  ngOnChanges(): void {
    const value = this.bpValue();
    optionValues.set(this.element, value);
    if (this.hasOwnValue) return;
    if (givesText(this.element)) return void (this.element.value = String(value));
    // The attribute is spelt as AngularJS spelt it, since browser tests choose options by it.
    const path = this.select?.bpTrackBy();
    const id = Object(value) === value ? ++objectOptions : String(value);
    this.element.value = path ? keyAt(path, value) : `${typeof value}:${id}`;
  }
}

/* eslint-disable @typescript-eslint/no-explicit-any -- The model's type is the screen's business. */
import { Directive, ElementRef, Renderer2, booleanAttribute, inject, input, output } from '@angular/core';
import type { AfterContentChecked, AfterViewInit, DoCheck, OnChanges, OnDestroy, OnInit } from '@angular/core';
import { Handlers } from '../events/handlers.js';
import { rendersLegacyEvents } from '../events/renderers.js';
import { controllerDataKey } from '../internals.js';
import { SCREEN_PLACE } from '../legacy.js';
import { injectChanges } from '../place/changes.js';
import { injectLinked } from '../template/link-phase.js';
import { injectRepaint } from '../template/repaint.js';
import { attributesOf } from './attributes.js';
import { noForm } from './control.js';
import { Field, eventsOf } from './field.js';
import type { ModelOptions } from './field.js';
import { followName, joinForm, leaveForm } from './form.js';
import { connectInput } from './inputs.js';
import type { Listen } from './inputs.js';
import { addRule, ruleNamesFor } from './rules.js';
import type { Limits, RuleName } from './rules.js';
import { connectSelect, givesText, keyAt, optionValues } from './select.js';
import { ScreenForms } from './screen-forms.js';

const unbound: unknown = Symbol('unbound');

/**
 * `[(bpModel)]` binds an input, a text area or a select with the meaning of `ng-model`: text is trimmed, an invalid
 * value leaves the model undefined, and `bpModelChange` fires when `ng-change` would. On any other element it is a
 * field with no view, which a directive gives it through `injectModel()`.
 */
@Directive({ selector: '[bpModel]' })
export class BpModel implements OnInit, DoCheck, AfterContentChecked, AfterViewInit, OnDestroy {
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
  private readonly changes = injectChanges();
  private readonly handlers = inject(Handlers);
  private readonly forms = inject(ScreenForms, { optional: true });
  private readonly linked = injectLinked();
  private readonly isConverted = rendersLegacyEvents(inject(Renderer2));
  /** How many validators and formatters the field had when it first read the model. */
  private firstSteps: number | undefined;
  /** A directive has the field, and may have given it steps and a view of its own. */
  private isLent = false;
  private awaitsLinks = false;
  private readonly limits: Limits = {};
  private readonly listeners: (() => void)[] = [];
  private commitListeners: (() => void)[] = [];
  private ruleNames: RuleName[] = [];

  private readonly field: Field = new Field(this.element, {
    options: () => this.bpModelOptions() ?? {},
    write: (value) => (this.bpModelChange.emit(value), this.repaint()),
    // Outside a form nothing can read a field's state. A form of ours repaints for itself, but not for each detail.
    changed: () => this.field.$$parentForm !== noForm && this.repaint(),
    apply: (task) => this.handlers.apply(task),
    commitOn: (events) => this.commitOn(events),
  });

  private readonly listen: Listen = (type, listener) =>
    void this.listeners.push(this.handlers.listen(this.element, type, listener));

  // Connected here, the field hears an event before the template's own handlers do.
  private refresh =
    this.element instanceof HTMLSelectElement
      ? connectSelect(this.field, this.element, this.bpTrackBy, this.listen)
      : !/^(input|textarea)$/.test(this.element.localName)
        ? undefined
        : connectInput(this.field, this.element, {
            listen: this.listen,
            trims: this.bpTrim,
            value: () => (this.bpValue() === unbound ? this.element.getAttribute('value') : this.bpValue()),
            trueValue: this.bpTrueValue,
            falseValue: this.bpFalseValue,
          });

  constructor() {
    const { element, field } = this;
    const $$scope = inject(SCREEN_PLACE, { optional: true })?.scope;
    // Not enumerable, so that a copy of the field does not take the scope along.
    Object.defineProperties(field, { $$scope: { value: $$scope }, $$attr: { get: () => attributesOf(element) } });
    field.$$element.data(controllerDataKey('ngModel'), field);
    this.listen('blur', () => field.$touched || this.handlers.apply(() => field.$setTouched()));
  }

  /** @internal */
  lendField(): Field {
    this.isLent = true;
    this.awaitsLinks = this.firstSteps === undefined;
    return this.field;
  }

  /** @internal A control of Angular's is the field's view from now on, even on an input. */
  handOverField(): Field {
    for (const stop of this.listeners.splice(0)) stop();
    Object.assign(this.field, { $parsers: [], $formatters: [] });
    this.refresh = undefined;
    return this.lendField();
  }

  ngOnInit(): void {
    const { element, field } = this;
    joinForm(field, element);
    this.ruleNames = ruleNamesFor(element.type).filter((name) => this.limitOf(name) !== null);
    this.commitOn(eventsOf(field.$$currentOptions()));
    this.followLimits();
    if (this.awaitsDigest()) this.forms?.untilDigested?.push(this.linked);
    else this.linked();
    if (!this.isLent || !this.awaitsDigest()) return;
    // As `ng-model`'s own watcher did, this comes after the controller's watchers and before those of a link.
    const stop: () => void = this.changes.watch(() => (stop(), this.ngDoCheck()));
  }

  // Not `ngOnChanges`: a handler may put the model back to the value that Angular saw last.
  ngDoCheck(): void {
    followName(this.field, this.element);
    if (this.awaitsLinks || this.awaitsDigest()) return;
    // The directive's formatters and its `$render` may change what has been checked already.
    if (this.isLent && !Object.is(this.bpModel(), this.field.$modelValue)) this.repaint();
    this.field.$$followModel(this.bpModel());
    this.firstSteps ??= this.countSteps();
    if (this.followLimits()) this.field.$validate();
  }

  ngAfterContentChecked(): void {
    if (this.awaitsLinks) {
      this.awaitsLinks = false;
      this.ngDoCheck();
    }
    this.refresh?.();
  }

  ngAfterViewInit(): void {
    // What was linked after the field has added some, which in AngularJS came in time for the first value.
    if (this.firstSteps === undefined || this.firstSteps === this.countSteps()) return;
    this.field.$viewValue = NaN;
    this.field.$processModelValue();
  }

  ngOnDestroy(): void {
    this.field.$$cancelCommit();
    for (const stop of [...this.listeners, ...this.commitListeners]) stop();
    leaveForm(this.field, this.element, this.forms);
  }

  /** Until the first digest, a view's form is still valid and its fields are empty, and the controller's watchers see that. */
  private awaitsDigest(): boolean {
    return this.isConverted && !!this.forms?.untilDigested && this.field.$$parentForm !== noForm;
  }

  private countSteps(): number {
    const { $validators, $asyncValidators, $formatters } = this.field;
    return Object.keys($validators).length + Object.keys($asyncValidators).length + $formatters.length;
  }

  private commitOn(events: string[]): void {
    for (const stop of this.commitListeners) stop();
    this.commitListeners = events
      .filter((event) => event !== 'default')
      .map((event) => this.handlers.listen(this.element, event, () => this.field.$$commitAfter(event)));
  }

  /** Gives whether a limit has changed. */
  private followLimits(): boolean {
    let changed = this.setLimit('required', this.element.hasAttribute('required') || undefined);
    for (const name of this.ruleNames) changed = this.setLimit(name, this.limitOf(name)) || changed;
    return changed;
  }

  private setLimit(name: keyof Limits, limit: unknown): boolean {
    const before = this.limits[name];
    // Two patterns that are objects read alike. AngularJS then takes the new one, but does not check again.
    this.limits[name] = limit;
    if (String(limit) === String(before)) return false;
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

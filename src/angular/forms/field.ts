import { Control } from './control.js';

/** The part of `ng-model-options` that fields follow. */
export interface ModelOptions {
  updateOn?: string;
  debounce?: number | Record<string, number>;
  allowInvalid?: boolean;
}

type Check<Answer> = (modelValue: unknown, viewValue: unknown) => Answer;

export interface FieldHost {
  options(): ModelOptions;
  /** Gives the screen a new model value. */
  write(value: unknown): void;
  changed(): void;
}

const unset = Symbol('unset');

export const eventsOf = ({ updateOn = 'default' }: ModelOptions): string[] => updateOn.trim().split(/\s+/);

function delayOf(options: ModelOptions, event = ''): number {
  const { debounce = 0 } = options;
  if (typeof debounce === 'number') return debounce;
  return debounce[event] ?? (eventsOf(options).includes(event) ? undefined : debounce['default']) ?? debounce['*'] ?? 0;
}

/** One field as AngularJS's code knows it. What the user enters reaches the model only parsed and valid. */
export class Field extends Control {
  $viewValue: unknown = unset;
  $modelValue: unknown = unset;
  $touched = false;
  $untouched = true;
  $validators: Record<string, Check<unknown>> = {};
  $asyncValidators: Record<string, Check<PromiseLike<unknown>>> = {};
  $parsers: ((value: unknown) => unknown)[] = [];
  $formatters: ((value: unknown) => unknown)[] = [];
  $viewChangeListeners: (() => void)[] = [];
  $render: () => void = () => undefined;
  /** The key of `$error` for input that cannot be parsed. */
  $$parserName = 'parse';

  readonly #host: FieldHost;
  #committed: unknown = unset;
  /** The model value, were it valid. */
  #parsed: unknown;
  /** Null for a value from the model, which no parser has seen. */
  #parses: boolean | null = null;
  #latestRun = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: Element, host: FieldHost) {
    super(element, () => host.changed());
    this.#host = host;
    element.classList.add('ng-untouched');
  }

  $isEmpty(value: unknown): boolean {
    return value == null || value === '' || Number.isNaN(value);
  }

  $setTouched(): void {
    this.#setTouched(true);
  }

  $setUntouched(): void {
    this.#setTouched(false);
  }

  $setViewValue(value: unknown, event?: string): void {
    this.$viewValue = value;
    if (eventsOf(this.#host.options()).includes('default')) this.$$commitAfter(event);
  }

  /** Commits once the delay for this event is over. */
  $$commitAfter(event?: string): void {
    const delay = delayOf(this.#host.options(), event);
    this.$$cancelCommit();
    if (delay > 0) this.#timer = setTimeout(() => this.$commitViewValue(), delay);
    else this.$commitViewValue();
  }

  $$cancelCommit(): void {
    clearTimeout(this.#timer);
  }

  $commitViewValue(): void {
    this.$$cancelCommit();
    // A number field reads as empty both when it is and when it holds nonsense.
    const mayDiffer = this.$viewValue === '' && this.$$parserName === 'number';
    if (this.$viewValue === this.#committed && !mayDiffer) return;
    this.#setCommitted(this.$viewValue);
    if (this.$pristine) this.$setDirty();

    this.#parsed = this.$parsers.reduce(
      (value, parse) => (value === undefined ? value : parse(value)),
      this.$viewValue,
    );
    this.#parses = this.$viewValue === undefined ? null : this.#parsed !== undefined;
    const { allowInvalid } = this.#host.options();
    if (allowInvalid) this.#write(this.#parsed);
    this.#check((valid) => allowInvalid || this.#write(valid ? this.#parsed : undefined));
  }

  $rollbackViewValue(): void {
    this.$$cancelCommit();
    this.$viewValue = this.#committed;
    this.$render();
  }

  $validate(): void {
    if (this.$modelValue === unset) return;
    const before = this.$valid;
    this.#check((valid) => {
      if (valid !== before && !this.#host.options().allowInvalid) this.#write(valid ? this.#parsed : undefined);
    });
  }

  /** Shows the screen's value, if that is not the one that the field has. An invalid one stays in the model. */
  $$followModel(value: unknown): void {
    if (Object.is(value, this.$modelValue)) return;
    this.$modelValue = this.#parsed = value;
    this.#parses = null;
    const viewValue = this.$formatters.reduceRight((formatted, format) => format(formatted), value);
    if (viewValue === this.$viewValue) return;
    this.#setCommitted((this.$viewValue = viewValue));
    this.$render();
    this.#check(() => undefined);
  }

  protected $$entryFor(): boolean {
    return true;
  }

  #check(done: (valid: boolean) => unknown): void {
    const run = ++this.#latestRun;
    const values = [this.#parsed, this.#committed] as const;
    const parses = this.#parses !== false;
    let valid = parses;
    // A parser's own name shows only while it fails.
    const shown = parses ? 'parse' : this.$$parserName;
    for (const key of ['parse', this.$$parserName]) this.$setValidity(key, key === shown ? this.#parses : null);
    for (const [key, check] of Object.entries(this.$validators)) {
      const verdict = parses ? !!check(...values) : null;
      this.$setValidity(key, verdict);
      valid &&= !!verdict;
    }

    const slowChecks = Object.entries(this.$asyncValidators);
    for (const [key] of slowChecks) this.$setValidity(key, valid ? undefined : null);
    let awaited = valid ? slowChecks.length : 0;
    if (!awaited) return void done(valid);
    for (const [key, check] of slowChecks) {
      const answer = (verdict: boolean) => (): void => {
        if (run !== this.#latestRun) return;
        this.$setValidity(key, verdict);
        valid &&= verdict;
        if (!--awaited) done(valid);
      };
      check(...values).then(answer(true), answer(false));
    }
  }

  #write(value: unknown): void {
    if (value === this.$modelValue) return;
    this.$modelValue = value;
    this.#host.write(value);
    for (const listener of this.$viewChangeListeners) listener();
  }

  #setCommitted(value: unknown): void {
    this.#committed = value;
    const empty = this.$isEmpty(value);
    this.$$show({ 'ng-empty': empty, 'ng-not-empty': !empty });
  }

  #setTouched(touched: boolean): void {
    if (touched === this.$touched) return;
    [this.$touched, this.$untouched] = [touched, !touched];
    this.$$show({ 'ng-touched': touched, 'ng-untouched': !touched });
  }
}

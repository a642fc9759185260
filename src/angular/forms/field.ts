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
  /** Runs `task` in a digest. */
  apply(task: () => void): void;
  /** Commits on these events from now on, and on no others. */
  commitOn(events: string[]): void;
}

const defaultOptions = { debounce: 0, allowInvalid: false, getterSetter: false };

export const eventsOf = ({ updateOn = 'default' }: ModelOptions): string[] => updateOn.trim().split(/\s+/);

function delayOf(options: ModelOptions, event = ''): number {
  const { debounce = 0 } = options;
  if (typeof debounce === 'number') return debounce;
  return debounce[event] ?? (eventsOf(options).includes(event) ? undefined : debounce['default']) ?? debounce['*'] ?? 0;
}

/** With `bpAriaInvalid`, a field tells assistive technology whether it is invalid, as it did under ngAria. */
function showAriaInvalid(element: Element): void {
  if (!element.hasAttribute('bpAriaInvalid')) return;
  element.setAttribute('aria-invalid', String(element.classList.contains('ng-invalid')));
}

/** One field as AngularJS's code knows it. What the user enters reaches the model only parsed and valid. */
export class Field extends Control {
  // Both are NaN until the model has been read.
  $viewValue: unknown = NaN;
  $modelValue: unknown = NaN;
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
  $$lastCommittedViewValue: unknown;
  /** The model value, were it valid. */
  $$rawModelValue: unknown;
  readonly $options = { getOption: (name: string): unknown => this.#optionOf(name) };

  readonly #host: FieldHost;
  #overrides: ModelOptions | undefined;
  /** Null for a value from the model, which no parser has seen. */
  #parses: boolean | null = null;
  #latestRun = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: Element, host: FieldHost) {
    super(element, () => (showAriaInvalid(element), host.changed()));
    this.#host = host;
    element.classList.add('ng-untouched');
    showAriaInvalid(element);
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

  $$currentOptions(): ModelOptions {
    return this.#overrides ?? this.#host.options();
  }

  /** What is not given falls back to its default, unless it is to be inherited, by its name or by `*`. */
  $overrideModelOptions(options: Record<string, unknown>): void {
    const before = Object.entries(this.$$currentOptions());
    const inherited = before.filter(([name]) => (options[name] ?? options['*']) === '$inherit');
    const given = Object.entries(options).filter(([, value]) => value !== '$inherit');
    this.#overrides = Object.fromEntries([...inherited, ...given]);
    this.#host.commitOn(eventsOf(this.$$currentOptions()));
  }

  $setViewValue(value: unknown, event?: string): void {
    this.$viewValue = value;
    if (eventsOf(this.$$currentOptions()).includes('default')) this.$$commitAfter(event);
  }

  /** Commits once the delay for this event is over. */
  $$commitAfter(event?: string): void {
    const delay = delayOf(this.$$currentOptions(), event);
    this.$$cancelCommit();
    const commit = (): void => this.#host.apply(() => this.$commitViewValue());
    if (delay > 0) this.#timer = setTimeout(commit, delay);
    else commit();
  }

  $$cancelCommit(): void {
    clearTimeout(this.#timer);
  }

  $commitViewValue(): void {
    this.$$cancelCommit();
    // A number field reads as empty both when it is and when it holds nonsense.
    const mayDiffer = this.$viewValue === '' && this.$$parserName === 'number';
    if (this.$viewValue === this.$$lastCommittedViewValue && !mayDiffer) return;
    this.#setCommitted(this.$viewValue);
    if (this.$pristine) this.$setDirty();
    this.$$parseAndValidate();
  }

  $$parseAndValidate(): void {
    const viewValue = this.$$lastCommittedViewValue;
    this.$$rawModelValue = this.$parsers.reduce(
      (value, parse) => (value === undefined ? value : parse(value)),
      viewValue,
    );
    this.#parses = viewValue === undefined ? null : this.$$rawModelValue !== undefined;
    const { allowInvalid } = this.$$currentOptions();
    if (allowInvalid) this.#write(this.$$rawModelValue);
    this.#check((valid) => allowInvalid || this.#write(valid ? this.$$rawModelValue : undefined));
  }

  $rollbackViewValue(): void {
    this.$$cancelCommit();
    this.$viewValue = this.$$lastCommittedViewValue;
    this.$render();
  }

  $validate(): void {
    if (Number.isNaN(this.$modelValue)) return;
    const before = this.$valid;
    this.#check((valid) => {
      if (valid !== before && !this.$$currentOptions().allowInvalid)
        this.#write(valid ? this.$$rawModelValue : undefined);
    });
  }

  /** Shows the screen's value, if that is not the one that the field has. An invalid one stays in the model. */
  $$followModel(value: unknown): void {
    if (Object.is(value, this.$modelValue)) return;
    this.$modelValue = this.$$rawModelValue = value;
    this.#parses = null;
    this.$processModelValue();
  }

  $processModelValue(): void {
    const viewValue = this.$formatters.reduceRight((formatted, format) => format(formatted), this.$modelValue);
    if (viewValue === this.$viewValue) return;
    this.#setCommitted((this.$viewValue = viewValue));
    this.$render();
    this.#check(() => undefined);
  }

  protected $$entryFor(): boolean {
    return true;
  }

  #optionOf(name: string): unknown {
    const events = eventsOf(this.$$currentOptions());
    const updateOn = events.filter((event) => event !== 'default').join(' ');
    const all = {
      ...defaultOptions,
      ...this.$$currentOptions(),
      updateOn,
      updateOnDefault: events.includes('default'),
    };
    return Reflect.get(all, name);
  }

  #check(done: (valid: boolean) => unknown): void {
    const run = ++this.#latestRun;
    const values = [this.$$rawModelValue, this.$$lastCommittedViewValue] as const;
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
    this.$$lastCommittedViewValue = value;
    const empty = this.$isEmpty(value);
    this.$$show({ 'ng-empty': empty, 'ng-not-empty': !empty });
  }

  #setTouched(touched: boolean): void {
    if (touched === this.$touched) return;
    [this.$touched, this.$untouched] = [touched, !touched];
    this.$$show({ 'ng-touched': touched, 'ng-untouched': !touched });
  }
}

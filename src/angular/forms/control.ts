import { elementOf } from '../events/nodes.js';
import type { WrappedElement } from '../events/nodes.js';
import type { FormMember, ParentForm, Verdict } from '../internals.js';

const ignore = (): void => undefined;

export const noForm: ParentForm = {
  $addControl: ignore,
  $removeControl: ignore,
  $$renameControl: (control, name) => (control.$name = name),
  $setValidity: ignore,
  $setDirty: ignore,
  $setSubmitted: ignore,
};

/**
 * The state that forms and fields share, under AngularJS's names, since controllers, islands and style sheets go on
 * using them. A form's fields are its only keys without a `$`, which code that loops over a form relies on.
 */
export abstract class Control implements FormMember {
  $name = '';
  $valid: boolean | undefined = true;
  $invalid: boolean | undefined = false;
  $pristine = true;
  $dirty = false;
  $error: Record<string, unknown> = {};
  $pending: Record<string, unknown> | undefined;
  $$parentForm = noForm;
  $$success: Record<string, unknown> = {};
  readonly $$element: WrappedElement;

  /** For each check, who has given which verdict. */
  readonly #verdicts = new Map<string, Map<Verdict, Set<object>>>();
  readonly #classes: DOMTokenList;
  readonly #changed: () => void;

  constructor(element: Element, changed: () => void) {
    this.$$element = elementOf(element);
    this.#classes = element.classList;
    this.#changed = changed;
    this.#classes.add('ng-pristine', 'ng-valid');
  }

  abstract $setUntouched(): void;
  abstract $commitViewValue(): void;
  abstract $rollbackViewValue(): void;
  /** What `$error` and `$pending` hold for a check, given those that it concerns. */
  protected abstract $$entryFor(sources: Set<object>): unknown;

  $setDirty(): void {
    this.#setDirty(true);
    this.$$parentForm.$setDirty();
  }

  $setPristine(): void {
    this.#setDirty(false);
  }

  $setValidity(key: string, given: Verdict, source: object = this): void {
    const verdict = given === undefined || typeof given === 'boolean' ? given : null;
    const groups = this.#verdicts.get(key) ?? new Map<Verdict, Set<object>>();
    const before = [...groups].find(([, sources]) => sources.has(source));
    if ((before ? before[0] : null) === verdict) return;
    this.#verdicts.set(key, groups);
    if (before?.[1].delete(source) && !before[1].size) groups.delete(before[0]);
    if (verdict !== null) groups.set(verdict, (groups.get(verdict) ?? new Set()).add(source));

    const pending = this.#record(this.$pending ?? {}, key, groups.get(undefined));
    this.$pending = Object.keys(pending).length ? pending : undefined;
    this.#record(this.$error, key, groups.get(false));
    this.#record(this.$$success, key, groups.get(true));
    this.$valid = this.$pending ? undefined : !Object.keys(this.$error).length;
    this.$invalid = this.$pending ? undefined : !this.$valid;

    const overall = groups.has(undefined) ? undefined : groups.size ? !groups.has(false) : null;
    const suffix = key
      .replace(/(?!^)[A-Z]/g, '-$&')
      .replace(/\s/g, '-')
      .toLowerCase();
    this.$$show({
      'ng-pending': !!this.$pending,
      'ng-valid': !!this.$valid,
      'ng-invalid': !!this.$invalid,
      [`ng-valid-${suffix}`]: overall === true,
      [`ng-invalid-${suffix}`]: overall === false,
    });
    this.$$parentForm.$setValidity(key, overall, this);
  }

  /** Takes back every verdict that came from `source`. */
  protected $$forget(source: object): void {
    for (const key of this.#verdicts.keys()) this.$setValidity(key, null, source);
  }

  /** Sets the element's classes, and announces the change. */
  protected $$show(classes: Record<string, boolean>): void {
    for (const name in classes) this.#classes.toggle(name, classes[name]);
    this.#changed();
  }

  #record(table: Record<string, unknown>, key: string, sources: Set<object> | undefined): Record<string, unknown> {
    if (sources) table[key] = this.$$entryFor(sources);
    else delete table[key];
    return table;
  }

  #setDirty(dirty: boolean): void {
    if (this.$dirty === dirty && this.#classes.contains('ng-dirty') === dirty) return;
    [this.$dirty, this.$pristine] = [dirty, !dirty];
    this.$$show({ 'ng-dirty': dirty, 'ng-pristine': !dirty });
  }
}

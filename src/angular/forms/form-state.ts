import type { FormMember, ParentForm } from '../internals.js';
import { Control, noForm } from './control.js';

/** A form as AngularJS's code knows it: its state, and each named field as a property. */
export class FormState extends Control implements ParentForm {
  $submitted = false;
  readonly $$controls: FormMember[] = [];

  $getControls(): FormMember[] {
    return [...this.$$controls];
  }

  $addControl(member: FormMember): void {
    this.$$controls.push(member);
    member.$$parentForm = this;
    this.#publish(member);
  }

  $removeControl(member: FormMember): void {
    this.#withdraw(member);
    this.$$forget(member);
    const index = this.$$controls.indexOf(member);
    if (index >= 0) this.$$controls.splice(index, 1);
    member.$$parentForm = noForm;
  }

  $$renameControl(member: FormMember, name: string): void {
    this.#withdraw(member);
    member.$name = name;
    this.#publish(member);
  }

  $commitViewValue(): void {
    for (const member of this.$$controls) member.$commitViewValue();
  }

  $rollbackViewValue(): void {
    for (const member of this.$$controls) member.$rollbackViewValue();
  }

  $setUntouched(): void {
    for (const member of this.$$controls) member.$setUntouched();
  }

  override $setPristine(): void {
    super.$setPristine();
    this.#setSubmitted(false);
    for (const member of this.$$controls) member.$setPristine();
  }

  $setSubmitted(): void {
    this.$$setSubmitted();
    this.$$parentForm.$setSubmitted();
  }

  $$setSubmitted(): void {
    this.#setSubmitted(true);
    for (const member of this.$$controls) member.$$setSubmitted?.();
  }

  protected $$entryFor(sources: Set<object>): object[] {
    return [...sources];
  }

  #setSubmitted(submitted: boolean): void {
    if (this.$submitted === submitted) return;
    this.$submitted = submitted;
    this.$$show({ 'ng-submitted': submitted });
  }

  #publish(member: FormMember): void {
    if (!member.$name) return;
    // A name may come from data, so `__proto__` must be a name like any other.
    Object.defineProperty(this, member.$name, { value: member, enumerable: true, configurable: true, writable: true });
    this.$$show({});
  }

  #withdraw(member: FormMember): void {
    if (Reflect.get(this, member.$name) !== member) return;
    Reflect.deleteProperty(this, member.$name);
    this.$$show({});
  }
}

// The members that a class gets only if its code asks for them, in place of `$scope` and `$rootScope`.
import { claimName } from '../../../syntax/names.js';
import type { ClassPlan } from '../../decide/class-plan.js';
import { runtimeModule } from '../../lower/lowering.js';
import type { Use } from './angular-functions.js';

const core = '@angular/core';

const injections = {
  changes: (use: Use) => `${use('injectChanges', runtimeModule)}()`,
  events: (use: Use) => `${use('injectEvents', runtimeModule)}()`,
  afterStart: (use: Use) => `${use('injectAfterStart', runtimeModule)}()`,
  root: (use: Use) => `${use('inject', core)}(${use('BpRoot', runtimeModule)})`,
  destroyRef: (use: Use) => `${use('inject', core)}(${use('DestroyRef', core)})`,
};

export type Helper = keyof typeof injections;

const otherNames: Record<Helper, string> = {
  changes: 'watchers',
  events: 'scopeEvents',
  afterStart: 'afterContent',
  root: 'appRoot',
  destroyRef: 'ownDestroyRef',
};

export class HelperMembers {
  /** Whether the code has asked for the member that holds the scope's names. */
  usesScope = false;

  private readonly names = new Map<Helper, string>();
  private readonly taken: Set<string>;

  /** `reserved` are the names of the class's other members, beyond the plan's. */
  constructor(
    plan: ClassPlan,
    readonly use: Use,
    private readonly scopeName = 'scope',
    reserved: string[] = [],
  ) {
    this.taken = new Set([...plan.taken, scopeName, ...reserved]);
  }

  scope(): string {
    this.usesScope = true;
    return this.scopeName;
  }

  nameOf(helper: Helper): string {
    const name = this.names.get(helper) ?? claimName(this.taken, helper, otherNames[helper]);
    this.names.set(helper, name);
    return name;
  }

  /** Ask once all code is printed. They belong before the fields, whose values may use them. */
  declarations(): string[] {
    return (Object.keys(injections) as Helper[]).flatMap((helper) =>
      this.names.has(helper) ? `private readonly ${this.nameOf(helper)} = ${injections[helper](this.use)};` : [],
    );
  }
}
